import type { CliParser } from "../index.js";
import { masker, scanLine, toProgram } from "../inside.js";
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
      const secret = holdsSecret(cli, line);
      if (secret === undefined) undecided.add(line);
      else if (secret) entries.shift();
      publish();
    },
    settle(line) {
      if (!undecided.delete(line)) return;
      if (holdsSecret(cli, line) !== false) own.splice(0, own.length, ...own.filter((each) => each !== line));
      publish();
    },
  };
}

/** Gives `undefined` if that depends on a lazy command which is not built. */
function holdsSecret(cli: CliParser<unknown>, line: string): boolean | undefined {
  const split = wordsOf(line);
  // A line with an open quote may hold a secret too.
  const words = split.ok ? split.value : line.trim().split(/\s+/);
  const scan = scanLine({ ...toProgram(cli), plugins: [] }, words);
  if (scan.position.unbuilt && scan.position.at < words.length - 1) return undefined;
  const show = masker(scan);
  return words.some((word, index) => show(word, index) !== word);
}
