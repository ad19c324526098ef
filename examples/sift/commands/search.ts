import { Cli, Opt, Param, Result } from "weaver-ts";
import { CliError, type OutputStream } from "weaver-ts/app";
import { app, paths } from "../app.js";
import { type Files, printable } from "../files.js";

const pattern = Cli.tryMap(
  Cli.weave(
    { ignoreCase: Opt.flag({ short: "i", long: "ignore-case", help: "Match upper and lower case alike." }) },
    { source: Param.str({ name: "pattern", help: "A regular expression." }) },
  ),
  ({ source, ignoreCase }) => {
    try {
      return Result.ok(new RegExp(source, ignoreCase ? "iu" : "u"));
    } catch (error) {
      return Result.err(`${error instanceof Error ? error.message : error}.`);
    }
  },
);

const limit = { limit: Opt.maybeU32({ short: "m", long: "max", help: "Stop after this many results." }) };
const fields = Cli.weave(limit, { pattern }, paths);

const text = app.command(fields, {
  name: "text",
  description: "Print the lines that match.",
  tool: { readOnlyHint: true },
  run: ({ paths, pattern, limit }, { context, stdout }) =>
    print(stdout, matchingLines(context.files, paths, pattern), limit),
});

const names = app.command(fields, {
  name: "names",
  description: "Print the paths that match.",
  tool: { readOnlyHint: true },
  run: ({ paths, pattern, limit }, { context, stdout }) =>
    print(stdout, matchingNames(context.files, paths, pattern), limit),
});

export default app.group([text, names], { name: "search", description: "Search the files' text or names." });

function* matchingLines(files: Files, paths: string[], pattern: RegExp): Generator<string> {
  for (const path of files.walk(paths)) {
    for (const [index, line] of (files.read(path)?.lines ?? []).entries()) {
      if (pattern.test(line)) yield `${path}:${index + 1}:${line}`;
    }
  }
}

function* matchingNames(files: Files, paths: string[], pattern: RegExp): Generator<string> {
  for (const path of files.walk(paths)) if (pattern.test(path)) yield path;
}

/** As with grep, finding nothing is exit code 1 and no message. */
function print(stdout: OutputStream, results: Iterable<string>, limit = Number.POSITIVE_INFINITY): void {
  let printed = 0;
  for (const result of results) {
    if (printed >= limit) break;
    stdout.write(`${printable(result)}\n`);
    printed++;
  }
  if (printed === 0) throw new CliError("");
}
