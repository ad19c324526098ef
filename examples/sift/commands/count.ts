import { Cli, Opt, Value } from "weaver-ts";
import { app, paths } from "../app.js";
import { printable } from "../files.js";

const COLUMNS = ["lines", "words", "bytes"] as const;

const sort = Opt.single({
  short: "s",
  long: "sort",
  help: "The column to sort by.",
  parser: Value.choice(["name", ...COLUMNS]),
  default: "name",
});

export default app.command(Cli.weave({ sort }, paths), {
  name: "count",
  description: "Count lines, words and bytes.",
  tool: { readOnlyHint: true },
  run({ sort, paths }, { context: { files }, stdout }) {
    const rows = [...files.walk(paths)].flatMap((name) => {
      const file = files.read(name);
      if (!file) return [];
      const words = file.lines.reduce((sum, line) => sum + (line.match(/\S+/g)?.length ?? 0), 0);
      return { name, lines: file.lines.length, words, bytes: file.bytes };
    });
    rows.sort((a, b) => (sort === "name" ? (a.name < b.name ? -1 : 1) : b[sort] - a[sort]));

    const print = (cells: readonly (string | number)[], name: string) =>
      stdout.write(`${cells.map((cell) => String(cell).padStart(8)).join(" ")}  ${printable(name)}\n`);
    print(COLUMNS, "file");
    for (const row of rows) print([row.lines, row.words, row.bytes], row.name);
    const totals = COLUMNS.map((column) => rows.reduce((sum, row) => sum + row[column], 0));
    if (rows.length > 1) print(totals, "total");
    return rows;
  },
});
