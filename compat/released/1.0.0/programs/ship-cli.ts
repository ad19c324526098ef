// The definition behind `saved/`.
import { Cli, Opt, Param, Rule, SubCmd, Value } from "weaver-ts";
import { completion } from "weaver-ts/completion";
import { manual } from "weaver-ts/manual";

const push = SubCmd.finish(
  Cli.weave(
    { format: Opt.maybeOneOf({ json: Opt.flag({ long: "json" }), yaml: Opt.flag({ long: "yaml" }) }) },
    { rest: Opt.rest({ name: "extra" }) },
    { branch: Param.str({ name: "branch", help: "What to push.", complete: async () => ["main", "next"] }) },
  ),
  { name: "push", description: "Push a branch.", aliases: ["up"], examples: ["ship push main"] },
);
const options = Cli.rules(
  Cli.weave({
    region: Opt.single({
      short: "r",
      long: "region",
      help: "Where to ship.",
      env: "SHIP_REGION",
      parser: Value.choice(["eu-west", "us-east"]),
      default: "eu-west",
    }),
    tags: Opt.strList({ long: "tag", separator: ",", max: 3, group: "Labels" }),
    token: Opt.maybeStr({ long: "token", secret: true }),
    quiet: Opt.flag({ long: "quiet", negatable: true }),
    loud: Opt.count({ short: "v" }),
  }),
  (f) => [Rule.conflicts(f.quiet, f.loud)],
);
export const ship = Cli.assertValid(
  Cli.finish(Cli.weave(options, { command: SubCmd.required([push, SubCmd.empty({ name: "status" })]) }), {
    name: "ship",
    version: "2.3.4",
    description: "Ship a release.",
    plugins: [completion(), manual()],
  }),
);
