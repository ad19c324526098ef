// The program that the completion tests complete.
import { Cli, Opt, Param, Rule, SubCmd, Value } from "weaver-ts";
import { completion } from "weaver-ts/completion";
import { argFiles, path } from "weaver-ts/node";

export const DESCRIPTION = `Say "a": [b] it's $(touch ran) \`touch ran\` \\n|<script>`;
export const AWKWARD = [
  "1<script>",
  "2 .x",
  "3'x",
  "4\\x\\",
  "5|x",
  "6`touch ran`",
  "7$(touch ran)",
  '8"x!y*',
  "9é&;#",
];

const pick = (long, choices, settings = {}) => Opt.maybe({ long, parser: Value.choice(choices), ...settings });
const fails = () => {
  throw new Error("noise");
};

const show = SubCmd.finish(Opt.flag({ long: "all" }), { name: "show", description: DESCRIPTION });
const remote = SubCmd.finish(
  SubCmd.required([
    SubCmd.finish(Opt.flag({ long: "urls" }), { name: "show" }),
    SubCmd.empty({ name: "remove", aliases: ["delete"] }),
    SubCmd.empty({ name: "debug", hidden: true }),
  ]),
  { name: "remote" },
);
const send = SubCmd.finish(
  Cli.weave(
    { rest: Opt.rest({ name: "rest" }) },
    { items: Param.listUntil({ name: "items", parser: Value.choice(["tea", "milk"]), keyword: "to" }) },
    { whom: Param.single({ name: "whom", parser: Value.choice(["ada"]), endOfOptions: true }) },
  ),
  { name: "send", description: "Send things.\nBy post." },
);

const options = {
  need: Opt.u8({ long: "need" }),
  verbose: Opt.count({ short: "v" }),
  task: pick("task", ["db:up", "db:down"], { short: "t", help: DESCRIPTION }),
  awkward: pick("awkward", AWKWARD),
  tags: Opt.list({ long: "tags", parser: Value.choice(["red", "green"]), separator: ",", max: 2 }),
  format: Opt.maybeOneOf({ json: Opt.flag({ long: "out-json" }), yaml: Opt.flag({ long: "out-yaml" }) }),
  quiet: Opt.flag({ long: "quiet", aliases: ["silent"], negatable: true }),
  loud: Opt.flag({ long: "loud" }),
  key: pick("key", ["hunter2"], { secret: true, complete: () => ["hunter3"] }),
  debug: Opt.flag({ long: "debug", hidden: true }),
  file: Opt.maybe({ long: "file", parser: path() }),
  dir: Opt.maybe({ long: "dir", parser: path({ kind: "directory" }) }),
  text: Opt.maybeStr({ long: "text" }),
  user: Opt.maybeStr({
    long: "user",
    complete: () => new Promise((resolve) => setTimeout(resolve, 20, ["grace", "a\nb"])),
  }),
  broken: Opt.maybeStr({ long: "broken", complete: fails }),
  rejected: Opt.maybeStr({ long: "rejected", complete: async () => fails() }),
};

/** The program, with further options and subcommands. */
export function appWith(more, commands = []) {
  const fields = Cli.weave(
    { ...options, ...more },
    { command: SubCmd.optional([show, remote, send, ...commands]) },
    { city: Param.maybe({ name: "city", parser: Value.choice(["new york", "oslo"]) }) },
  );
  const ruled = Cli.rules(fields, (f) => [Rule.conflicts(f.quiet, f.loud)]);
  return Cli.assertValid(Cli.finish(Cli.map(ruled, fails), { name: "app", plugins: [completion(), argFiles()] }));
}

export const cli = appWith({});
