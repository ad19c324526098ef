import { Cli, type Infer, Opt, Param, Result, SubCmd, Value } from "weaver-ts";
import { completion } from "weaver-ts/completion";
import { manual } from "weaver-ts/manual";
import { path } from "weaver-ts/node";

const paths = {
  paths: Param.list({ name: "paths", parser: path(), help: "Files, or folders to walk. None means this folder." }),
};

const count = SubCmd.finish(
  Cli.weave(
    {
      sort: Opt.single({
        short: "s",
        long: "sort",
        help: "The column to sort by.",
        parser: Value.choice(["name", "lines", "words", "bytes"]),
        default: "name",
      }),
    },
    paths,
  ),
  { name: "count", description: "Count lines, words and bytes." },
);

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

const search = SubCmd.finish(
  SubCmd.required([
    SubCmd.finish(Cli.weave(limit, { pattern }, paths), { name: "text", description: "Print the lines that match." }),
    SubCmd.finish(Cli.weave(limit, { pattern }, paths), { name: "names", description: "Print the paths that match." }),
  ]),
  { name: "search", description: "Search the files' text or names." },
);

const fields = Cli.weave(
  {
    hidden: Opt.flag({ long: "hidden", help: "Also walk names that start with a dot, and node_modules." }),
    extensions: Opt.strList({ short: "e", long: "ext", help: "Walk only files with this extension." }),
  },
  { command: SubCmd.required([count, search]) },
);

export const cli = Cli.assertValid(
  Cli.finish(fields, {
    name: "sift",
    version: "1.0.0",
    description: "Count and search text files.",
    examples: ["sift count --sort words docs", "sift search text -i todo --ext ts"],
    plugins: [completion(), manual()],
  }),
);

export type Settings = Infer<typeof cli>;
