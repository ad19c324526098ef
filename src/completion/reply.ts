import {
  type Call,
  display,
  exitWith,
  host,
  print,
  processArgs,
  type Scan,
  scanBuilding,
  scanLoading,
} from "../inside.js";
import { unique } from "./complete.js";
import type { Candidate } from "./offers.js";
import { type Plan, plan, scannerOf } from "./plan.js";
import { CALLBACK } from "./protocol.js";

/** Answers a script, in the form that protocol.ts describes. */
export function reply({ input: { program } }: Scan, call: Call): string | Promise<string> {
  const words = call.args.slice(2);
  const scanner = scannerOf(program, words.slice(0, -1));
  const answer = (scan: Scan): string | Promise<string> => write(plan(scan, display(words.at(-1) ?? "")), call);
  return call.async ? scanLoading(scanner).then(answer) : answer(scanBuilding(scanner));
}

function write({ ready, later, abandon, paths }: Plan, { args, async }: Call): string | Promise<string> {
  const lines = (candidates: Candidate[]): string[] =>
    unique(candidates).map(({ value, description = "" }) => `word\t${value}\t${description}`);
  const text = [...lines(ready), ...(paths ? [`${paths.kind}\t${paths.lead}\t`] : [])].join("\n");
  const more = later?.then((found) => lines(found).join("\n"));
  const own = processArgs();
  const scriptAsks = own.length === args.length && own[0] === CALLBACK;
  // A callback or a banner may have left a line open, which would swallow the first line of the answer.
  const apart = (part: string): string => (scriptAsks && part ? `\n${part}` : part);
  if (more && async) return more.then((rest) => apart([text, rest].filter(Boolean).join("\n")));
  if (more && scriptAsks) finishLater(apart(text), more.then(apart));
  abandon?.();
  return apart(text);
}

/**
 * A synchronous parse cannot wait, and must not return to the program. Since a script started this process only to
 * ask, the way out is to throw past the program, and to exit when the answer has come.
 */
function finishLater(text: string, more: Promise<string>): never {
  print("stdout", text);
  host()?.on("uncaughtException", () => {});
  more.then((rest) => exitWith(rest, 0));
  throw new Error("The parse was left to wait for a completion callback.");
}
