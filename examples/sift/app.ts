import { Cli, Opt, Param } from "weaver-ts";
import { App, CliError } from "weaver-ts/app";
import { path } from "weaver-ts/node";
import { openFiles } from "./files.js";

export const app = App.create({
  globals: Cli.weave({
    hidden: Opt.flag({ long: "hidden", help: "Also walk names that start with a dot, and node_modules." }),
    extensions: Opt.strList({ short: "e", long: "ext", help: "Walk only files with this extension." }),
  }),
  context: (filter, { stderr }) => ({ files: openFiles(filter, (line) => stderr.write(`sift: ${line}\n`)) }),
  async around(next, { context }) {
    const result = await next();
    // Each file that could not be read has been named already, so only the exit code is left.
    if (context.files.failed()) throw new CliError("");
    return result;
  },
});

/** The last parameter of every command. */
export const paths = {
  paths: Param.list({ name: "paths", parser: path(), help: "Files, or folders to walk. None means this folder." }),
};
