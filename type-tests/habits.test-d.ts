// Three small CLIs as people write them who know another library. Each slip gets a sentence that says what to write.
import { expectType } from "tsd";
import { Cli, type Infer, Opt, Param, SubCmd } from "weaver-ts";

declare function value<B>(builder: B): Infer<B>;
const force = Opt.flag({ short: "f" });
const build = SubCmd.empty({ name: "build" });

// From commander.
// @ts-expect-error: An option needs a name. Give it short, long or both.
Opt.flag("-f, --force");
// @ts-expect-error: An option needs a name. Give it short, long or both.
Opt.flag({ flags: "-f, --force" });
// @ts-expect-error: Write short and long, without dashes.
Opt.flag({ short: "f", name: "force" });
// @ts-expect-error: Write it without the dash.
Opt.flag({ short: "-f" });
// @ts-expect-error: Write help.
Opt.str({ long: "out", description: "Where to write." });
// @ts-expect-error: Write default.
Opt.str({ long: "out", defaultValue: "dist" });
// @ts-expect-error: The maybe forms, such as Opt.maybeStr, are optional.
Opt.str({ long: "out", mandatory: true });
// @ts-expect-error: Use the single, maybe or list form with a parser.
Opt.str({ long: "port", argParser: Number });
// @ts-expect-error: Only the single, maybe and list forms take a parser.
Opt.str({ long: "port", parser: Number });
// @ts-expect-error: A parser function returns Result.ok(value) or Result.err(reason).
Opt.single({ long: "port", parser: Number.parseFloat });
// @ts-expect-error: Use Cli.rules
Opt.flag({ long: "quiet", conflicts: "verbose" });
// @ts-expect-error: A field has no handler.
Opt.flag({ long: "license", action: () => {} });
// @ts-expect-error: A name is kebab-case
Param.str({ name: "<file>" });
// @ts-expect-error: Give the handler to SubCmd.dispatch or Cli.run.
SubCmd.finish(force, { name: "build", action: () => {} });
// @ts-expect-error: Write aliases with a list.
SubCmd.empty({ name: "build", alias: "b" });
// @ts-expect-error: Write SubCmd.required([...], { default: name }).
SubCmd.empty({ name: "build", isDefault: true });
// @ts-expect-error: Give an array of subcommands
SubCmd.required(build);

// From yargs.
// @ts-expect-error: Write str, maybeStr or strList.
Opt.string({ long: "out" });
// @ts-expect-error: Write Opt.flag
Opt.boolean({ long: "force" });
// @ts-expect-error: Write num, or int for a whole number.
Param.number({ name: "port" });
// @ts-expect-error: parser: Value.choice([...])
Opt.str({ long: "mode", choices: ["dev", "prod"] });
// @ts-expect-error: Write short for one letter, or aliases with a list.
Opt.flag({ long: "force", alias: "f" });
// @ts-expect-error: A field is required unless it has a default.
Opt.maybeStr({ long: "out", demandOption: true });
// @ts-expect-error: Write help.
Param.str({ name: "file", describe: "What to read." });
// @ts-expect-error: Use a list form
Opt.str({ long: "tag", array: true });
// @ts-expect-error: A flag has no value.
Opt.flag({ long: "force", type: "boolean" });
// @ts-expect-error: This form has no default.
Opt.maybeU8({ long: "jobs", default: 1 });
// @ts-expect-error: Value.between
Opt.u8({ long: "jobs", min: 1 });
// @ts-expect-error: Fields go into Cli.weave
SubCmd.empty({ name: "build", builder: { force } });
// @ts-expect-error: Write footer.
Cli.finish(force, { name: "app", epilog: "Bye." });
// @ts-expect-error: Make it from a record with Cli.weave
Cli.finish({ force }, { name: "app" });
// @ts-expect-error: Make it from a record with Cli.weave
SubCmd.finish({ force }, { name: "build" });

// From citty.
// @ts-expect-error: The field 'force' is not a builder. Make it with Opt, Param or Cli.weave.
Cli.weave({ force: { type: "boolean" } });
// @ts-expect-error: Write command: SubCmd.required([...]).
Cli.weave({ command: build });
// @ts-expect-error: Write command: SubCmd.required([...]).
Cli.weave({ command: [build] });
// @ts-expect-error: Write { command: SubCmd.required([...]) }.
Cli.weave({ force }, build);
// @ts-expect-error: Give a record of builders
Cli.weave([force]);
// @ts-expect-error: Give an array of subcommands
SubCmd.required({ build });
// @ts-expect-error: from subcommands with SubCmd.required
Cli.finish([build], { name: "app" });
// @ts-expect-error: A field is required unless it has a default.
Param.str({ name: "file", required: false });
// @ts-expect-error: A parameter has only a name.
Param.str({ name: "file", short: "f" });
// @ts-expect-error: Write type.
Opt.str({ long: "out", valueHint: "dir" });
// @ts-expect-error: Subcommands are a field
Cli.finish(force, { name: "app", subCommands: { build } });
// @ts-expect-error: Give the handler to SubCmd.dispatch or Cli.run.
Cli.finish(force, { name: "app", run() {} });
// @ts-expect-error: Write name and description without meta.
Cli.finish(force, { meta: { name: "app" } });

// Settings that are kept elsewhere may have more keys, as for any function.
const kept = { long: "out", description: "Also used by the web form." };
expectType<string>(value(Opt.str(kept)));
expectType<number>(value(SubCmd.empty({ name: "count", mapper: () => Date.now() })));
