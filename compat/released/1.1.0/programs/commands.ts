// The parameters and subcommands that 1.1.0 added, and the ways to run a definition.
import assert from "node:assert/strict";
import { Cli, type CliParser, type LazySettings, Name, Opt, Param, SubCmd, Value } from "weaver-ts";
import { exactly, parse, words } from "./support.js";

const last = { to: Param.str({ name: "dest" }) };
const copy = Cli.weave({ from: Param.leading({ name: "src", parser: Value.str, min: 1 }) }, last);
exactly<{ from: string[]; to: string }>()(parse(copy, "a b c"), { from: ["a", "b"], to: "c" });
const kill = Cli.weave({ ids: Param.listWhile({ name: "ids", parser: Value.u32 }) }, last);
exactly<{ ids: number[]; to: string }>()(parse(kill, "1 2 now"), { ids: [1, 2], to: "now" });

const seed = SubCmd.empty({ name: Name.exact("db:seed") });
const init = SubCmd.empty({ name: Name.exact("--init") });
const remove = SubCmd.empty({ name: "remove", formerly: ["del"] });
const named = SubCmd.required([seed, init, remove]);
exactly<"db:seed" | "--init" | "remove">()(parse(named, "db:seed").name, "db:seed");
assert.deepEqual([parse(named, "--init").name, parse(named, "del").name], ["--init", "remove"]);

const other = SubCmd.external({ name: "plugin", description: "Run a plugin.", hidden: false, group: "More" });
const external = parse(SubCmd.required([remove, other]), "lint --fix -h a");
assert.ok(external.name === "plugin");
exactly<string>()(external.args.command, "lint");
exactly<string[]>()(external.args.words, ["--fix", "-h", "a"]);

const up = SubCmd.empty({ name: "up" });
const link = parse(SubCmd.after({ device: Param.str({ name: "device" }) }, [up, remove]), "eth0 up");
exactly<{ device: string }>()(link.params, { device: "eth0" });
exactly<"up" | "remove">()(link.command.name, "up");
const bare = parse(SubCmd.after(Param.u8({ name: "slot" }), SubCmd.optional([up])), "3");
exactly<number>()(bare.params, 3);
assert.equal(bare.command, undefined);

const commit = SubCmd.finish(
  Cli.weave({
    reuse: Opt.maybeStr({ short: "C" }),
    human: Opt.flag({ short: "h", shadows: true }),
    version: Opt.maybeU8({ short: "v", shadows: true }),
  }),
  { name: "commit" },
);
const git = Cli.weave(
  { folder: Opt.maybeStr({ short: "C", local: true }), verbose: Opt.flag({ short: "v", long: "verbose" }) },
  { command: SubCmd.required([commit]) },
);
assert.deepEqual(parse(git, "-C dir commit -C HEAD -h -v 2 --verbose"), {
  folder: "dir",
  verbose: true,
  command: { name: "commit", args: { reuse: "HEAD", human: true, version: 2 } },
});

const made: string[] = [];
const settings: LazySettings<{ name: "done"; args: number }, "done"> = {
  name: "done",
  description: "Finish a task.",
  aliases: ["d"],
  build() {
    made.push("done");
    return SubCmd.finish(Param.u32({ name: "id" }), { name: "done" });
  },
};
const sync = SubCmd.lazy({
  name: "sync",
  async load() {
    made.push("sync");
    return { default: SubCmd.finish(Opt.flag({ long: "all" }), { name: "sync" }) };
  },
});
const direct = SubCmd.lazy({ name: "up", load: async () => up });
const lazy = Cli.finish(SubCmd.required([SubCmd.lazy(settings), sync, direct]), { name: "tasks" });
const listed = Cli.assertValid(lazy).config.subcommands[0];
assert.deepEqual([listed.name, listed.lazy, made.length], ["done", true, 0]);
const done = await Cli.run(lazy, (command) => (command.name === "done" ? command.args : -1), words("d 7"));
exactly<number>()(done, 7);
assert.deepEqual(made, ["done"]);
const synced = await Cli.parseAsync(lazy, words("sync --all"));
assert.deepEqual(synced.ok && synced.value, { name: "sync", args: true });
const loaded: CliParser<{ name: "done" | "sync" | "up" }> = await Cli.loadAll(lazy);
assert.deepEqual([loaded.config.subcommands[1].options[0].long, made], ["all", ["done", "sync"]]);

const level = Cli.finish(Opt.u8({ long: "level" }), { name: "zip" });
exactly<number>()(Cli.parseOrExit(level, words("--level 3")), 3);
const { parser } = Cli.assertValid(level);
const mapped = Cli.mapParsed(parser(words("--level 3")), (value) => `level ${value}`);
assert.ok(mapped.kind === "SuccessfullyParsed");
exactly<string>()(mapped.data, "level 3");
assert.equal(Cli.mapParsed(parser(["--help"]), String).kind, "ShowHelp");

// The members that mistakes gained.
function mistake(cli: CliParser<unknown>, line: string) {
  const result = cli.parser(words(line));
  assert.ok(result.kind === "IncorrectUsage");
  return result.errors[0];
}
const greedy = Cli.weave({ files: Opt.strList({ long: "files", variadic: true, min: 2 }) }, last);
const missing = mistake(Cli.assertValid(Cli.finish(greedy, { name: "app" })), "--files a b");
assert.equal(missing.kind === "MissingParam" && missing.takenBy?.long, "files");
const alike = Cli.weave({ verbose: Opt.flag({ long: "verbose" }), verify: Opt.flag({ long: "verify" }) });
const unclear = mistake(Cli.assertValid(Cli.finish(alike, { name: "app", abbreviations: true })), "--ver");
assert.equal(unclear.kind === "UnrecognizedLongArg" && unclear.candidates?.length, 2);
const early = Cli.weave({ bare: Opt.flag({ long: "bare", local: true }) }, { command: SubCmd.required([up]) });
const late = mistake(Cli.assertValid(Cli.finish(early, { name: "app" })), "up --bare");
assert.equal(late.kind === "UnrecognizedLongArg" && late.before, "up");
