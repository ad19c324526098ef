import { Cli, Opt, Param, SubCmd } from "weaver-ts";
import { finish } from "./parse.js";

export const flat = finish(
  Cli.weave(
    {
      verbose: Opt.count({ short: "v", long: "verbose" }),
      force: Opt.flag({ short: "f", long: "force" }),
      output: Opt.maybeStr({ short: "o", long: "output" }),
      number: Opt.maybeI32({ short: "n", long: "number" }),
      tags: Opt.strList({ short: "t", long: "tag" }),
    },
    { files: Param.strList({ name: "files" }) },
  ),
  { version: "1.0" },
);

const sync = SubCmd.finish(Cli.weave({ fast: Opt.flag({ long: "fast" }) }, { target: Param.str({ name: "target" }) }), {
  name: "sync",
  description: "Copy the data.\nThis can take a while.",
});
const db = SubCmd.finish(SubCmd.required([SubCmd.empty({ name: "migrate" })]), { name: "db" });

export const nested = finish(
  Cli.weave({ profile: Opt.maybeStr({ long: "profile" }) }, { command: SubCmd.required([sync, db]) }),
);
