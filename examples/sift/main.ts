import { match } from "ts-pattern";
import { Cli } from "weaver-ts";
import { cli } from "./cli.js";
import { printable, readText, walk } from "./files.js";

const COLUMNS = ["lines", "words", "bytes"] as const;

function count(files: Iterable<string>, sort: "name" | (typeof COLUMNS)[number]): void {
  const rows = [...files].flatMap((name) => {
    const file = readText(name);
    if (!file) return [];
    const words = file.lines.reduce((sum, line) => sum + (line.match(/\S+/g)?.length ?? 0), 0);
    return { name, lines: file.lines.length, words, bytes: file.bytes };
  });
  rows.sort((a, b) => (sort === "name" ? (a.name < b.name ? -1 : 1) : b[sort] - a[sort]));
  const print = (cells: readonly (string | number)[], name: string): void =>
    console.log(`${cells.map((cell) => String(cell).padStart(8)).join(" ")}  ${printable(name)}`);
  print(COLUMNS, "file");
  for (const row of rows) print([row.lines, row.words, row.bytes], row.name);
  const totals = COLUMNS.map((column) => rows.reduce((sum, row) => sum + row[column], 0));
  if (rows.length > 1) print(totals, "total");
}

function* matchingLines(files: Iterable<string>, pattern: RegExp): Generator<string> {
  for (const path of files) {
    for (const [index, line] of (readText(path)?.lines ?? []).entries()) {
      if (pattern.test(line)) yield `${path}:${index + 1}:${line}`;
    }
  }
}

function* matchingNames(files: Iterable<string>, pattern: RegExp): Generator<string> {
  for (const path of files) if (pattern.test(path)) yield path;
}

/** As with grep, finding nothing is exit code 1. */
function printResults(results: Iterable<string>, limit = Number.POSITIVE_INFINITY): void {
  let printed = 0;
  for (const result of results) {
    if (printed >= limit) break;
    console.log(printable(result));
    printed++;
  }
  if (printed === 0) process.exitCode = 1;
}

// A reader such as `head` may leave early.
process.stdout.on("error", () => process.exit());

const settings = Cli.parseOrExit(cli);

match(settings.command)
  .with({ name: "count" }, ({ args }) => count(walk(args.paths, settings), args.sort))
  .with({ name: "search", args: { name: "text" } }, ({ args: { args } }) =>
    printResults(matchingLines(walk(args.paths, settings), args.pattern), args.limit),
  )
  .with({ name: "search", args: { name: "names" } }, ({ args: { args } }) =>
    printResults(matchingNames(walk(args.paths, settings), args.pattern), args.limit),
  )
  .exhaustive();
