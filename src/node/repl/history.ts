import type { CliParser } from "../../index.js";
import { holdsSecret, splitLine } from "../../inside.js";
import { wordsOf } from "./words.js";

interface HistoryKeeper {
  /** Takes readline's own list, whose first line is new. */
  add(entries: string[]): void;
  /** Decides on a line that entered a lazy command, now that it has been parsed. */
  settle(line: string): void;
}

/** Keeps `history` up to date. It may be saved, so it gets no line that a message would mask. */
export function historyKeeper(cli: CliParser<unknown>, history: string[]): HistoryKeeper {
  const undecided = new Set<string>();
  let own: string[] = [];
  const publish = (): void => {
    history.splice(0, history.length, ...own.filter((line) => !undecided.has(line)));
  };
  return {
    add(entries) {
      own = entries;
      const [line = ""] = entries;
      const secret = isSecret(cli, line);
      if (secret === undefined) undecided.add(line);
      else if (secret) entries.shift();
      publish();
    },
    settle(line) {
      if (!undecided.delete(line)) return;
      if (isSecret(cli, line) !== false) own.splice(0, own.length, ...own.filter((each) => each !== line));
      publish();
    },
  };
}

/** Gives `undefined` if that depends on a lazy command which is not built. */
function isSecret(cli: CliParser<unknown>, line: string): boolean | undefined {
  const verdicts = readingsOf(line).map((words) => holdsSecret(cli, words));
  return verdicts.includes(true) || (verdicts.includes(undefined) ? undefined : false);
}

/** The words that may have been meant. A wrong quote or a `#` hides words from the parser, but not from the history. */
function readingsOf(line: string): string[][] {
  const split = wordsOf(line);
  if (split.ok && !/(^|\s)#/.test(line)) return [split.value];
  const closed = splitLine(line + (splitLine(line).unclosed ?? "")).words.map(({ text }) => text);
  const bare = line.replace(/["'“”„‟‘’‚«»]|(?<!\S)#+/g, "").match(/\S+/g) ?? [];
  return [closed, bare];
}
