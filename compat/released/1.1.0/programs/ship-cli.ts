// The definition behind `saved/`.
import { type Candidates, Cli, type Completer, type CompletionLine } from "weaver-ts";
import { Name, Opt, Param, SubCmd, Value } from "weaver-ts";
import { completion } from "weaver-ts/completion";
import { manual } from "weaver-ts/manual";
import { argFiles, configFile, envFile, path } from "weaver-ts/node";
import { prompts } from "weaver-ts/prompt";

const branches: Completer = async (_prefix: string, line: CompletionLine): Promise<Candidates> => [
  "main",
  { value: "next", description: line.path.join(" ") },
  { value: `${line.words("--region").at(-1) ?? "origin"}/`, more: !line.signal.aborted },
];

const push = SubCmd.finish(
  Cli.weave(
    {
      notes: Opt.maybe({ long: "notes", parser: path({ extensions: [".txt"] }) }),
      filters: Opt.sequence({ keep: Opt.str({ long: "keep" }), drop: Opt.str({ long: "drop" }) }),
      host: Opt.maybeStr({ short: "h", implicit: "any", detached: true, shadows: true }),
    },
    { branch: Param.str({ name: "branch", help: "What to push.", prompt: true, complete: branches }) },
  ),
  { name: "push", description: "Push a branch.", formerly: ["upload"] },
);
const copy = SubCmd.lazy({
  name: "copy",
  build: () =>
    SubCmd.finish(
      Cli.weave({ from: Param.leading({ name: "src", parser: Value.str }) }, { to: Param.str({ name: "dest" }) }),
      { name: "copy" },
    ),
});
const slot = SubCmd.finish(SubCmd.after(Param.u8({ name: "slot" }), [SubCmd.empty({ name: "clear" })]), {
  name: Name.exact("db:slot"),
});
const run = SubCmd.finish(
  Cli.weave(
    { script: Opt.maybeStr({ short: "c", endOfOptions: true }), others: Opt.unknown({ name: "others" }) },
    { ids: Param.listWhile({ name: "ids", parser: Value.u32 }) },
  ),
  { name: "run" },
);
const options = Cli.weave({
  region: Opt.single({
    short: "r",
    long: "region",
    formerly: ["zone"],
    help: "Where to ship.",
    env: "SHIP_REGION",
    parser: Value.choice({ "eu-west": "Dublin.", "us-east": "Virginia." }),
    default: "eu-west",
  }),
  jobs: Opt.maybe({ long: "jobs", parser: Value.between(Value.u8, 1, 8) }),
  size: Opt.maybe({ long: "size", parser: Value.tuple([Value.u16, Value.choice(["px", "em"])]) }),
  tags: Opt.strList({ long: "tag", variadic: true, negatable: true }),
  outDir: Opt.maybeStr({ long: Name.exact("--outDir"), type: Name.exact("dirName"), local: true }),
});
const command = SubCmd.required([push, copy, slot, run, SubCmd.external({ name: "plugin" })]);

export const ship = Cli.assertValid(
  Cli.finish(Cli.weave(options, { command }), {
    name: "ship",
    version: "2.3.4",
    description: "Ship a release.",
    repeat: "last",
    plugins: [
      argFiles({ syntax: "gcc" }),
      configFile({
        option: "config",
        search: [{ up: "ship.jsonc" }, { path: "ship.json", key: "tool.ship" }],
        merge: true,
        relativeTo: "file",
      }),
      envFile({ search: ["ship.env"] }),
      prompts(),
      completion(),
      manual({ section: 8 }),
    ],
  }),
);
