import { Arg } from "../index.js";
import { exitWith, type Inquiry, lookAhead, type Outlook, print, readEnv } from "../inside.js";
import { unique } from "./complete.js";
import type { Candidate } from "./offers.js";
import { merge, type Plan } from "./plan/merge.js";
import { plan } from "./plan/plan.js";

/** Answers a script, in the form that protocol.ts describes. */
export function reply(inquiry: Inquiry): string | Promise<string> {
  const { call } = inquiry;
  const words = call.args.slice(2);
  const word = Arg.display(words.at(-1) ?? "");
  const loose = readEnv("WEAVER_COMPLETION", undefined) === "loose";
  const answer = (outlook: Outlook): string | Promise<string> => {
    const exact = plan(outlook, word);
    return write(loose ? loosened(exact, word, outlook) : exact, word, inquiry);
  };
  const outlook = lookAhead(call.cli, words.slice(0, -1), call.async);
  return outlook instanceof Promise ? outlook.then(answer) : answer(outlook);
}

/** Adds what could stand there if no letter of the name or value were typed. A callback may need either prefix. */
function loosened(exact: Plan, word: string, outlook: Outlook): Plan {
  const stem = exact.lead || word.replace(/[^+-].*/s, "");
  return stem === word ? exact : { ...merge([exact, plan(outlook, stem)]), paths: exact.paths };
}

function write({ ready, later, abandon, paths }: Plan, word: string, inquiry: Inquiry): string | Promise<string> {
  const first = unique(ready);
  const rest = (found: readonly Candidate[]): string[] => {
    const all = unique([...first, ...found]);
    // Files that are only likely would bury the words.
    const applies = paths && (paths.certain || !all.some(({ value }) => value.startsWith(word)));
    const files = applies ? [`${paths.kind}\t${paths.lead}\t${paths.extensions?.join("/") ?? ""}`] : [];
    return [...all.slice(first.length).flatMap(linesOf), ...files];
  };
  const scriptAsks = inquiry.isProcessLine();
  // A callback or a banner may have left a line open, which would swallow the first line of the answer.
  const text = (lines: readonly string[]): string => (scriptAsks ? ["", ...lines] : lines).join("\n");
  const known = first.flatMap(linesOf);
  if (later && inquiry.call.async) return later.then((found) => text([...known, ...rest(found)]));
  if (later && scriptAsks) finishLater(text(known), later.then(rest).then(text));
  abandon?.();
  return text([...known, ...rest([])]);
}

/** A word that ends with `/` or `=` is never finished. */
function linesOf({ value, description = "", more }: Candidate): string[] {
  const line = `word\t${value}\t${description}`;
  return more || /[/=]$/.test(value) ? [`more\t${value}\t`, line] : [line];
}

/**
 * A synchronous parse cannot wait, and must not return to the program. Since a script started this process only to
 * ask, the way out is to throw past the program, and to exit when the answer has come.
 */
function finishLater(text: string, more: Promise<string>): never {
  print("stdout", text);
  process.on("uncaughtException", () => {});
  more.then((rest) => exitWith(rest, 0));
  throw new Error("The parse was left to wait for a completion callback.");
}
