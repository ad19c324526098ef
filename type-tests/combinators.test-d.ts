import { expectType } from "tsd";
import { type AnyBuilder, Cli, Grammar, type Infer, Opt, Param, SubCmd, type Subcommand } from "weaver-ts";
import { App } from "weaver-ts/app";

declare function value<B>(builder: B): Infer<B>;
const force = Opt.flag({ short: "f" });
const host = Opt.str({ long: "host" });
const file = Param.str({ name: "file" });
const files = Param.strList({ name: "files" });
const server = Cli.weave({ host, port: Opt.maybeU16({ long: "port" }) });
const output = Cli.weave({ force }, { file });
const clean = SubCmd.empty({ name: "clean" });
const build = SubCmd.finish(output, { name: "build" });
type Server = { host: string; port: number | undefined };
type Output = { force: boolean; file: string };
type Form = { name: "output"; value: Output } | { name: "files"; value: string[] };
type Step = Infer<typeof clean> | { name: "build"; args: Output };

// Results.
export const forms = Grammar.oneOf({ output, files });
export const outputs = Grammar.many(output, { name: "output", min: 1 });
export const servers = Grammar.many(server, { name: "server", starts: "host" });
export const steps = Grammar.chain([clean, build], { min: 0 });
expectType<Form>(value(forms));
expectType<Output[]>(value(outputs));
expectType<Server[]>(value(servers));
expectType<Step[]>(value(steps));
expectType<string[]>(value(Grammar.many(file, { name: "file" })));
const address = Cli.map(server, ({ host, port }) => `${host}:${port}`);
expectType<string[]>(value(Grammar.many(address, { name: "server", starts: "host" })));

// Places.
expectType<{ servers: Server[]; force: boolean; file: string; forms: Form }>(
  value(Cli.weave({ servers, force }, { file }, { forms })),
);
expectType<{ host: string; steps: Step[] }>(value(Cli.weave({ host }, { steps })));
expectType<{ a: Server[]; b: string[] }>(
  value(
    Cli.weave({ a: Grammar.many(server, { name: "a", starts: "port" }) }, { b: Grammar.many(file, { name: "b" }) }),
  ),
);
// @ts-expect-error: Nothing can follow this Grammar field
Cli.weave({ forms }, { file });
// @ts-expect-error: Nothing can follow this Grammar field
Cli.weave({ outputs }, { host });
// @ts-expect-error: Nothing can follow this Grammar field
Cli.weave({ steps }, { file });
// @ts-expect-error: Nothing can follow a list parameter
Cli.weave({ servers }, { files }, { forms });
// @ts-expect-error: Options must come before the subcommand and the parameters
Cli.weave({ file }, { servers });
// @ts-expect-error: Options come first, then at most one subcommand field
Cli.weave({ file }, { steps });
// @ts-expect-error: Split it into groups
Cli.weave({ forms, outputs });

// Arguments.
// @ts-expect-error: Type '"hots"' is not assignable
Grammar.many(server, { name: "server", starts: "hots" });
// @ts-expect-error: A group of only options needs starts
Grammar.many(server, { name: "server" });
// @ts-expect-error: Leave starts out
Grammar.many(output, { name: "output", starts: "force" });
// @ts-expect-error: A group cannot hold a list parameter
Grammar.many(files, { name: "files" });
// @ts-expect-error: kebab-case
Grammar.many(output, { name: "Output" });
// @ts-expect-error: Give a record of builders
Grammar.oneOf([output, files]);
// @ts-expect-error: Subcommands become a field
Grammar.oneOf({ clean });
// @ts-expect-error: from type 'Subcommand<
Grammar.chain([output]);

// Helpers. They are exported, so that their declarations are emitted too.
export const each = <T>(builder: AnyBuilder<T>) => Grammar.many(builder, { name: "item" });
export const exactly = <B extends AnyBuilder>(builder: B) => Grammar.many(builder, { name: "item" });
export const opened = <T>(builder: AnyBuilder<T>, starts: keyof T & string) =>
  Grammar.many(builder, { name: "item", starts });
export const hosted = <T extends { host: string }>(builder: AnyBuilder<T>) =>
  Cli.weave({ all: Grammar.many(builder, { name: "item", starts: "host" }) }, { file });
export const orFiles = <T>(own: AnyBuilder<T>) => Grammar.oneOf({ own, files });
export const anyOf = <R extends Record<string, AnyBuilder>>(all: R) => Grammar.oneOf(all);
export const inTurn = <T>(commands: Subcommand<T>[]) => Cli.weave({ host }, { steps: Grammar.chain(commands) });
export const { oneOf, many, chain } = Grammar;
expectType<Output[]>(value(each(output)));
expectType<Output[]>(value(exactly(output)));
expectType<{ all: Server[]; file: string }>(value(Cli.weave({ all: opened(server, "host") }, { file })));
expectType<{ all: Server[]; file: string }>(value(hosted(server)));
expectType<{ name: "own"; value: Output } | { name: "files"; value: string[] }>(value(orFiles(output)));
expectType<Form>(value(anyOf({ output, files })));
expectType<{ host: string; steps: { name: "build"; args: Output }[] }>(value(inTurn([build])));

// Apps.
const app = App.create({});
const run = app.command(file, { name: "run", run: (name) => expectType<string>(name) });
app.finish([run, app.group([run], { name: "all", chain: true, default: "run" })], { name: "make", chain: true });
// @ts-expect-error: not assignable to type 'boolean | undefined'
app.finish([run], { name: "make", chain: "yes" });
// @ts-expect-error: not assignable to type 'boolean | undefined'
app.group([run], { name: "all", chain: 1 });
