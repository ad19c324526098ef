import { assertValid, finish, finishWithoutValidating } from "./finish.js";
import { parseOrDisplayMessage, parseOrExit } from "./run.js";
import { combine, constant, map, tryMap, weave } from "./weave.js";

/** Puts builders together, finishes them into a parser, and runs it. */
export const Cli = {
  weave,
  combine,
  map,
  tryMap,
  constant,
  finish,
  finishWithoutValidating,
  assertValid,
  parseOrDisplayMessage,
  /** Weaver's name for `parseOrDisplayMessage`. */
  parse_or_display_message: parseOrDisplayMessage,
  parseOrExit,
};
