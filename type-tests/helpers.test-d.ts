// Helpers that people write for themselves.
import { expectType } from "tsd";
import {
  type Action,
  type AnyBuilder,
  Cli,
  type CliBuilder,
  type GetOptionsAction,
  type Infer,
  type LongName,
  Opt,
  type OptionSettings,
  Param,
  type Parser,
  SubCmd,
  Value,
} from "weaver-ts";

type Option<T, Flags extends string = string> = CliBuilder<T, GetOptionsAction, GetOptionsAction, Flags>;
declare function value<B>(builder: B): Infer<B>;
const page = Opt.u8({ long: "page" });
const paging = Cli.weave({ page });
const file = Param.str({ name: "file" });
const own = Cli.weave({ all: Opt.flag({ short: "a" }) });

// Over a builder.
const paged = <T extends object>(builder: AnyBuilder<T>) => Cli.weave(paging, builder);
expectType<{ page: number; all: boolean; file: string }>(value(Cli.weave(paged(own), { file })));
const between = <T extends object>(builder: AnyBuilder<T>) => Cli.weave(paging, builder, { file });
expectType<{ page: number; all: boolean; file: string }>(value(between(own)));
const exactly = <B extends AnyBuilder<object>>(builder: B) => Cli.weave(paging, builder);
expectType<Option<{ page: number; all: boolean }, "--page" | "-a">>(exactly(own));
const nested = <B extends AnyBuilder>(inner: B) => Cli.weave({ page }, { inner });
expectType<{ page: number; inner: string }>(value(nested(file)));
// @ts-expect-error: Options must come before
Cli.weave(nested(file), own);
const withStates = <T extends object, From extends Action, To extends Action>(builder: CliBuilder<T, From, To>) =>
  Cli.weave(paging, builder);
expectType<{ page: number; all: boolean }>(value(withStates(own)));
const fromRecord = <R extends Record<string, AnyBuilder>>(fields: R) => Cli.weave(paging, fields);
expectType<{ page: number; file: string }>(value(fromRecord({ file })));
const pageOf = <T extends object>(builder: AnyBuilder<T>) => Cli.map(Cli.weave(paging, builder), (all) => all.page);
expectType<number>(value(pageOf(own)));
const either = <B extends AnyBuilder>(other: B) => Opt.oneOf({ page, other });
expectType<{ name: "page"; value: number } | { name: "other"; value: { all: boolean } }>(value(either(own)));
const allOrNone = <B extends AnyBuilder>(builder: B) => Opt.together(builder);
expectType<{ all: boolean } | undefined>(value(allOrNone(own)));
const pair = <B extends AnyBuilder>(builder: B) => Cli.combine(page, builder, (a, b) => ({ a, b }));
expectType<{ a: number; b: string }>(value(pair(file)));
const program = <B extends AnyBuilder<object>>(builder: B) =>
  Cli.finishWithoutValidating(Cli.weave(paging, builder), { name: "app" });
expectType<{ page: number; all: boolean }>(value(program(own)));

// What does not depend on the type parameter is still checked.
// @ts-expect-error: Options must come before
export const late = <T extends object>(options: Option<T>) => Cli.weave({ file }, options);

// Over a name.
const named = <const N extends string>(name: N) => Opt.flag({ long: name, help: "A switch." });
expectType<Option<boolean>>(named("dry-run"));
const checked = <N extends string>(long: LongName<N>) => Opt.single({ long, short: "x", parser: Value.u8, default: 1 });
expectType<Option<number>>(checked("level"));
// @ts-expect-error: A long name is kebab-case
checked("logLevel");
const lettered = <S extends string>(short: S) => Cli.weave({ page, count: Opt.count({ short }) });
expectType<{ page: number; count: number }>(value(lettered("v")));
const passedOn = <S extends string = never, L extends string = never>(settings: OptionSettings<S, L>) =>
  Opt.u16({ ...settings, default: 80 });
expectType<number>(value(passedOn({ long: "port" })));
const parameter = <const N extends string>(name: N) => Param.str({ name });
expectType<string>(value(parameter("file")));
const command = <const N extends string, T extends object>(name: N, builder: AnyBuilder<T>) =>
  SubCmd.finish(Cli.weave(paging, builder), { name });
expectType<{ name: "list"; args: { page: number; all: boolean } }>(value(command("list", own)));
const plain = <const N extends string>(name: N) => SubCmd.empty({ name });
expectType<{ name: "stop"; args: Record<never, never> }>(value(SubCmd.required([plain("stop")])));
// @ts-expect-error: 'hlep' does not exist
export const typo = <N extends string>(long: N) => Opt.flag({ long, hlep: "" });

// Over a value.
const withDefault = <T, const N extends string>(long: N, parser: Parser<T>, fallback: T) =>
  Opt.single({ long, parser, default: fallback });
expectType<Option<number, "--jobs">>(withDefault("jobs", Value.u8, 1));
const choice = <const C extends readonly [string, ...string[]]>(long: string, choices: C) =>
  Opt.single({ long, parser: Value.choice(choices), default: choices[0] });
expectType<"a" | "b">(value(choice("mode", ["a", "b"])));

// A group that is typed by an interface.
interface Shared {
  page: Option<number>;
  quiet?: Option<boolean>;
}
declare const shared: Shared;
expectType<{ page: number; quiet?: boolean; file: string }>(value(Cli.weave(shared, { file })));
// @ts-expect-error: Options must come before
Cli.weave({ file }, shared);
