// The CLI of weaver-ts.js as a program with a handler, run by `main` with its signal and pipe handling.

import { Cli, Opt, Param, Value } from "weaver-ts";
import { App } from "weaver-ts/app";

export async function parse(words) {
  const fields = Cli.weave(
    {
      verbose: Opt.count({ short: "v", long: "verbose", help: "Say more." }),
      force: Opt.flag({ short: "f", long: "force", help: "Overwrite files." }),
      quiet: Opt.flag({ short: "q", long: "quiet", help: "Hide progress." }),
      output: Opt.str({ short: "o", long: "output", help: "Where to write." }),
      jobs: Opt.int({ short: "j", long: "jobs", help: "How many at once.", default: 1 }),
      ratio: Opt.maybeF64({ short: "r", long: "ratio", help: "Size to aim for." }),
      format: Opt.single({
        long: "format",
        help: "How to report.",
        parser: Value.choice(["text", "json", "yaml"]),
        default: "text",
      }),
      tags: Opt.strList({ short: "t", long: "tag", help: "A label to add." }),
    },
    { target: Param.str({ name: "target", help: "What to make." }) },
    { files: Param.strList({ name: "files", help: "What to read." }) },
  );
  let result;
  const run = (value) => {
    result = value;
  };
  await App.single(fields, { name: "pack", description: "Pack files.", run }).main(words);
  return result;
}

export const normalise = (result) => result;
