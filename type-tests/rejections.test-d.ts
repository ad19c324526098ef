// tsd checks that each marked line fails; test/core/builders/compiler.test.ts checks the message after the colon.
import { Cli, type Infer, Opt, Param, SubCmd, Value } from "weaver-ts";

const force = Opt.flag({ short: "f" });
const file = Param.str({ name: "file" });
const files = Param.strList({ name: "files" });
const command = SubCmd.required([SubCmd.empty({ name: "up" }), SubCmd.empty({ name: "down" })]);

Cli.weave(
  { file },
  // @ts-expect-error: parameter of type '"Options must come before the subcommand and the parameters.
  { force },
);
Cli.weave(
  { command },
  // @ts-expect-error: parameter of type '"Options must come before the subcommand and the parameters.
  { force },
);
Cli.weave(
  { file },
  // @ts-expect-error: parameter of type '"Options must come before the subcommand and the parameters.
  Cli.weave({ force }),
);
Cli.weave(
  { file },
  // @ts-expect-error: parameter of type '"Options come first, then at most one subcommand field, then parameters.
  { command },
);
Cli.weave(
  { command },
  // @ts-expect-error: parameter of type '"Options come first, then at most one subcommand field, then parameters.
  { other: command },
);
Cli.weave(
  { inner: Cli.weave({ force }, { file }) },
  // @ts-expect-error: parameter of type '"Options must come before the subcommand and the parameters.
  { force },
);
Cli.weave(
  { files },
  // @ts-expect-error: parameter of type '"Nothing can follow a list parameter
  { file },
);
Cli.weave(
  { files },
  // @ts-expect-error: parameter of type '"Nothing can follow a list parameter
  { force },
);
Cli.weave(
  { files },
  // @ts-expect-error: parameter of type '"Nothing can follow a list parameter
  { command },
);
Cli.weave(
  { files },
  // @ts-expect-error: parameter of type '"Nothing can follow a list parameter
  { more: files },
);
Cli.weave(
  { files },
  { one: Cli.constant(1) },
  // @ts-expect-error: parameter of type '"Nothing can follow a list parameter
  { file },
);
Cli.weave(
  // @ts-expect-error: parameter of type '"One record holds only options, or one subcommand field
  { force, file },
);
Cli.weave(
  // @ts-expect-error: parameter of type '"One record holds only options, or one subcommand field
  { force, command },
);
Cli.weave(
  // @ts-expect-error: parameter of type '"One record holds only options, or one subcommand field
  { command, other: command },
);
Cli.weave(
  // @ts-expect-error: parameter of type '"One record holds only options, or one subcommand field
  { command, file },
);
Cli.weave(
  // @ts-expect-error: parameter of type '"One record holds only options, or one subcommand field
  { file, files },
);
Cli.weave(
  // @ts-expect-error: parameter of type '"One record holds only options, or one subcommand field
  { files, more: files },
);
Cli.weave(
  { force },
  // @ts-expect-error: The field name 'force' is used twice.
  { force: file },
);
Cli.weave(
  Cli.weave({ force }),
  // @ts-expect-error: The field name 'force' is used twice.
  { force },
);
Cli.weave(
  // @ts-expect-error: A field name cannot be a number
  { 1: file },
);
Cli.weave(
  // @ts-expect-error: A field name cannot be a number
  { a: file, "20": file },
);
Cli.weave(
  // @ts-expect-error: This builder does not yield a record
  force,
);
Cli.weave(
  // @ts-expect-error: This builder does not yield a record
  files,
);
Cli.weave(
  { file },
  // @ts-expect-error: parameter of type '"Options must come before the subcommand and the parameters.
  { force },
  { files },
);

// @ts-expect-error: parameter of type '"Options must come before the subcommand and the parameters.
Cli.combine(file, force, () => 0);
// @ts-expect-error: parameter of type '"Nothing can follow a list parameter
Cli.combine(files, file, () => 0);

// @ts-expect-error: A short name is one character
Opt.flag({ short: "ab" });
// @ts-expect-error: A short name is one character
Opt.flag({ short: "" });
// @ts-expect-error: A short name is one character
Opt.flag({ short: "-f" });
// @ts-expect-error: A short name is one character
Opt.flag({ short: "-" });
// @ts-expect-error: A short name is one character
Opt.flag({ short: "=" });
// @ts-expect-error: A short name is one character
Opt.single({ short: "ab", parser: Value.u8 });
// @ts-expect-error: A long name is kebab-case
Opt.str({ long: "dryRun" });
// @ts-expect-error: A long name is kebab-case
Opt.str({ long: "dry_run" });
// @ts-expect-error: A long name is kebab-case
Opt.str({ long: "--force" });
// @ts-expect-error: A long name is kebab-case
Opt.str({ long: "a--b" });
// @ts-expect-error: A long name is kebab-case
Opt.str({ long: "a-" });
// @ts-expect-error: A long name is kebab-case
Opt.str({ long: "x" });
// @ts-expect-error: A long name is kebab-case
Opt.str({ long: "" });
// @ts-expect-error: A long name is kebab-case
Opt.str({ long: "a b" });
// @ts-expect-error: A long name is kebab-case
Opt.str({ long: "größe" });
// @ts-expect-error: A long name is kebab-case
Opt.str({ long: "名前" });
// @ts-expect-error: A name is kebab-case
Param.str({ name: "FILE" });
// @ts-expect-error: A name is kebab-case
Param.list({ name: "my files", parser: Value.str });
// @ts-expect-error: A name is kebab-case
SubCmd.empty({ name: "doIt" });
// @ts-expect-error: A name is kebab-case
SubCmd.finish(file, { name: "" });
// @ts-expect-error: A name is kebab-case
Cli.finish(file, { name: "My App" });
// @ts-expect-error: An option needs a name.
Opt.flag({});
// @ts-expect-error: An option needs a name.
Opt.u8({ help: "Nameless." });
// @ts-expect-error: An option needs a name.
Opt.single({ parser: Value.u8 });
// @ts-expect-error: Give a default of the type that this field parses to.
Opt.u8({ short: "n", default: "1" });
// @ts-expect-error: Give a default of the type that this field parses to.
Opt.u64({ short: "n", default: 1 });
// @ts-expect-error: Give a default of the type that this field parses to.
Param.str({ name: "a", default: 1 });
// @ts-expect-error: Give a default of the type that this field parses to.
Opt.single({ short: "n", parser: Value.choice(["a", "b"]), default: "c" });
// @ts-expect-error: Give a default of the type that this field parses to.
Opt.str({ short: "n", default: ["a"] });
// @ts-expect-error: is not assignable
Opt.u8({ short: "n", default: () => "1" });
// @ts-expect-error: This form has no default.
Opt.maybeU8({ short: "n", default: 1 });
// @ts-expect-error: 'hlep' does not exist
Opt.flag({ short: "n", hlep: "A typo." });

declare const parsed: Infer<typeof command>;
// @ts-expect-error: Property 'down' is missing
SubCmd.dispatch(parsed, { up: () => 1 });
