// A builder for each combinator.
import { Cli, Grammar, Opt, Param, Rule, SubCmd, Value } from "weaver-ts";

const choice = (name, ...words) => Param.single({ name, parser: Value.choice(words) });
const command = (name, ...groups) => SubCmd.finish(Cli.weave(...groups), { name });
const codec = Opt.maybe({ long: "codec", parser: Value.choice(["h264", "vp9"]) });

const forms = Grammar.oneOf({
  add: Cli.weave(Param.keyword("add"), { name: choice("name", "origin") }),
  drop: Cli.weave(Param.keyword("drop"), { names: Param.list({ name: "names", parser: Value.choice(["all"]) }) }),
  listed: Cli.weave({ list: Opt.flag({ long: "list" }) }, { how: choice("how", "long") }),
  pruned: Opt.flag({ long: "prune" }),
});
const groups = Grammar.many(
  Cli.weave({ codec }, { from: choice("from", "in") }, Param.keyword("to"), { to: choice("target", "out") }),
  { name: "move", max: 2 },
);
const peers = Grammar.many(Cli.weave({ peer: Opt.str({ long: "peer" }), wait: Opt.maybeU8({ long: "wait" }) }), {
  name: "peer",
  starts: "peer",
});
const hosts = Cli.rules(Cli.weave({ peers, on: Opt.flag({ long: "on" }), off: Opt.flag({ long: "off" }) }), (f) => [
  Rule.conflicts(f.on, f.off),
]);
const chain = Grammar.chain([
  command("clean"),
  command("build", { fast: Opt.flag({ long: "fast" }) }),
  command("run", { dry: Opt.flag({ long: "dry" }) }, { script: choice("script", "clean", "lint") }),
  command(
    "copy",
    { from: Param.leading({ name: "from", parser: Value.choice(["src"]), min: 1 }) },
    { to: choice("to", "dest") },
  ),
  command("move", { groups }),
  command("edit", { forms }),
]);

export const COMBINED = { forms, groups, hosts, chain };
