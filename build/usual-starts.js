// Right lines of ordinary tools, from which eager.js learns what a start calls. A rare feature here would cost every tool.

import { Cli, Opt, Param, SubCmd, Value } from "weaver-ts";
import { App } from "weaver-ts/app";
import { completion } from "weaver-ts/completion";
import { manual } from "weaver-ts/manual";
import { argFiles, configFile } from "weaver-ts/node";

const fields = Cli.weave(
  {
    all: Opt.flag({ short: "a", long: "all", help: "Take everything." }),
    message: Opt.maybeStr({ short: "m", long: "message" }),
    depth: Opt.int({ long: "depth", default: 1 }),
    color: Opt.single({ long: "color", parser: Value.choice(["auto", "never"]), default: "auto" }),
    exclude: Opt.strList({ long: "exclude" }),
  },
  { branch: Param.str({ name: "branch" }) },
  { paths: Param.strList({ name: "paths" }) },
);
const line = ["-a", "-m", "text", "--depth=2", "--color", "never", "--exclude", "dist", "main", "a.txt", "b.txt"];
const plugins = [completion(), manual(), argFiles(), configFile({ option: "config" })];
const commands = SubCmd.required([SubCmd.finish(fields, { name: "save" })]);

Cli.parseOrExit(Cli.finish(fields, { name: "tool", version: "1.0.0" }), line);
Cli.parseOrExit(Cli.finish(commands, { name: "tool", plugins }), ["save", ...line]);
await App.single(fields, { name: "tool", run() {} }).main(line);
