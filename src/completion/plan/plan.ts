import type { Arg } from "../../index.js";
import {
  feed,
  isNegativeNumber,
  isShort,
  needDefaults,
  type Program,
  pluginsOf,
  type Scan,
  startScan,
} from "../../inside.js";
import { merge, type Plan } from "./merge.js";
import { attachedValue, groupedValue, options } from "./options.js";
import { positional, subcommands } from "./positionals.js";
import { values } from "./values.js";

export type { Paths, Plan } from "./merge.js";

/** Scans the words before the last. What a default subcommand takes may come next, so it has to be built too. */
export function scannerOf(program: Program, before: readonly Arg[]): (earlier?: Scan) => Scan {
  return (earlier) => {
    const scan = startScan(program, earlier);
    feed(scan, before);
    needDefaults(scan);
    return scan;
  };
}

/** Reads from the scanner's state what it would accept next. */
export function plan(scan: Scan, word: string): Plan {
  const { program } = scan.input;
  const { lostAt, awaiting, open, optionsEnded, at } = scan.position;
  if (lostAt !== undefined) return { ready: [] };
  if (awaiting) return values(scan, awaiting.slot, "", word, awaiting.part);
  if (optionsEnded) return positional(scan, word);
  const attached = attachedValue(scan, word);
  if (attached) return attached;
  const named = word === "" ? [] : options(scan, (name) => name.startsWith(word));
  if (word[0] === "-" && !isNegativeNumber(word)) {
    return merge([{ ready: [...named, ...subcommands(scan, word).named] }, groupedValue(scan, word)]);
  }
  const namesFile = /^@(?!@)/.test(word) && pluginsOf(program).some((plugin) => plugin.read);
  if (namesFile) return { ready: named, paths: { kind: "file", lead: "@", certain: true } };
  if (at < 0 && program.config.dashless) {
    const letters = word === "" ? options(scan, isShort) : [];
    return { ready: [...named, ...letters.map((each) => ({ ...each, value: each.value.slice(1) }))] };
  }
  const rest = open
    ? [{ ready: subcommands(scan, word).named }, values(scan, open.slot, "", word)]
    : [positional(scan, word)];
  return merge([...rest, { ready: named }]);
}
