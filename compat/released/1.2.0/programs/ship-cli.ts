// The definitions behind `saved/`.
import { Cli, Grammar, Opt, Param, SubCmd, Value } from "weaver-ts";
import { completion } from "weaver-ts/completion";
import { dialect } from "weaver-ts/dialect";
import { manual } from "weaver-ts/manual";
import { configFile, envFile } from "weaver-ts/node";

const branch = Param.str({ name: "branch", help: "What to push.", complete: async () => ["main", "next"] });
const mirror = Cli.weave({
  host: Opt.str({ long: "mirror" }),
  via: Opt.single({ long: "via", parser: Value.choice(["ssh", "https"]), default: "ssh" }),
});
const push = SubCmd.finish(
  Cli.weave({ mirrors: Grammar.many(mirror, { name: "mirrors", starts: "host", max: 3 }) }, { branch }),
  { name: "push", description: "Push a branch.", unlisted: ["send"] },
);
const find = SubCmd.finish(
  Grammar.oneOf({
    named: Param.single({ name: "state", parser: Value.choice(["open", "closed"]) }),
    numbered: Opt.u32({ long: "number" }),
  }),
  { name: "find" },
);
const output = Cli.weave(
  { codec: Opt.single({ long: "codec", parser: Value.choice(["gzip", "zstd"]), default: "gzip" }) },
  { file: Param.str({ name: "file" }) },
);
const pack = SubCmd.finish(Grammar.many(output, { name: "output", min: 1 }), { name: "pack" });
const build = SubCmd.finish(Opt.flag({ long: "optimize" }), { name: "build" });
const make = SubCmd.finish(Grammar.chain([SubCmd.empty({ name: "clean" }), build]), { name: "make" });

const options = Cli.weave({
  region: Opt.single({
    short: "r",
    long: "region",
    unlisted: ["zone"],
    help: "Where to ship.",
    parser: Value.choice(["eu-west", "us-east"]),
    default: "eu-west",
    defaultText: "the nearest",
  }),
  tags: Opt.strList({ long: "tag" }),
  cache: Opt.maybeFlag({ long: "cache", negatable: true, negatedHelp: "Start afresh." }),
  base: Opt.orFalse(Opt.maybeStr({ long: "base" })),
});

export const ship = Cli.assertValid(
  Cli.finish(Cli.weave(options, { command: SubCmd.required([push, find, pack, make]) }), {
    name: "ship",
    version: "2.3.4",
    description: "Ship a release.",
    usageExitCode: 64,
    envPrefix: "SHIP",
    helpFlag: { short: "h", long: "help", aliases: ["usage"] },
    plugins: [
      configFile({ option: "config", search: [{ up: "ship.jsonc" }, { up: ".shiprc" }], merge: true, nearest: true }),
      envFile({ option: "dotenv", search: ["ship.env"], expand: true }),
      completion(),
      manual(),
    ],
  }),
);

export const moved = Cli.assertValid(Cli.finish(options, { name: "moved", plugins: [dialect("yargs")] }));
