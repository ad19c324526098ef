import { rules } from "../builders/rules.js";
import { combine, constant, map, tryMap, weave, withOrigin, withSource } from "../builders/weave.js";
import { assertValid, finish, finishWithoutValidating } from "./finish.js";
import { loadAll, mapParsed, parseAsync, parseOrDisplayMessage, parseOrExit, run } from "./run.js";

/** Puts builders together, finishes them into a parser, and runs it. */
export const Cli = {
  weave,
  combine,
  map,
  tryMap,
  constant,
  rules,
  withSource,
  withOrigin,
  finish,
  finishWithoutValidating,
  assertValid,
  loadAll,
  parseOrDisplayMessage,
  /** Weaver's name for `parseOrDisplayMessage`. */
  parse_or_display_message: parseOrDisplayMessage,
  parseOrExit,
  parseAsync,
  run,
  mapParsed,
};
