import { expectType } from "tsd";
import {
  type Arg,
  type ArgParserResult,
  Cli,
  type CliBuilder,
  type CliParser,
  type CliValidationErr,
  type GetOptionsAction,
  type GetParamsAction,
  type Infer,
  Opt,
  Param,
  type ParseOutcome,
  Result,
  type StopCollectingAction,
  SubCmd,
  Value,
} from "weaver-ts";

type Option<T> = CliBuilder<T, GetOptionsAction, GetOptionsAction>;
type Single<T> = CliBuilder<T, GetOptionsAction | GetParamsAction, GetParamsAction>;
type List<T> = CliBuilder<T[], GetOptionsAction | GetParamsAction, StopCollectingAction>;
declare function value<B>(builder: B): Infer<B>;
/** A builder's value and states. Its flags have tests of their own. */
type Shape<B> = B extends CliBuilder<infer T, infer From, infer To> ? CliBuilder<T, From, To> : never;
declare function shape<B>(builder: B): Shape<B>;

// Every kind in every form.
type Kinds = {
  str: string;
  arg: Arg;
  bytes: Uint8Array;
  dec: `${number}`;
  u8: number;
  u16: number;
  u32: number;
  i8: number;
  i16: number;
  i32: number;
  int: number;
  f32: number;
  f64: number;
  num: number;
  u64: bigint;
  i64: bigint;
  u128: bigint;
  i128: bigint;
};
declare const returns: <Module>(module: Module) => {
  [K in keyof Module]: Module[K] extends (settings: never) => infer B ? Shape<B> : never;
};
declare const pick: <Names>() => <T>(all: T) => { [K in keyof T & Names]: T[K] };
type Maybe = `maybe${Capitalize<keyof Kinds>}`;
type Lists = `${keyof Kinds}List`;
expectType<{ [K in keyof Kinds]: Option<Kinds[K]> }>(pick<keyof Kinds>()(returns(Opt)));
expectType<{ [K in keyof Kinds as `maybe${Capitalize<K>}`]: Option<Kinds[K] | undefined> }>(
  pick<Maybe>()(returns(Opt)),
);
expectType<{ [K in keyof Kinds as `${K}List`]: Option<Kinds[K][]> }>(pick<Lists>()(returns(Opt)));
expectType<{ [K in keyof Kinds]: Single<Kinds[K]> }>(pick<keyof Kinds>()(returns(Param)));
expectType<{ [K in keyof Kinds as `maybe${Capitalize<K>}`]: Single<Kinds[K] | undefined> }>(
  pick<Maybe>()(returns(Param)),
);
expectType<{ [K in keyof Kinds as `${K}List`]: List<Kinds[K]> }>(pick<Lists>()(returns(Param)));
expectType<Option<boolean>>(shape(Opt.flag({ short: "f" })));
expectType<Option<number>>(shape(Opt.count({ long: "verbose" })));
expectType<Option<bigint>>(shape(Opt.u64({ long: "size", default: () => 1n })));

// Parsers.
const level = Value.choice(["low", "high"]);
expectType<Option<"low" | "high">>(shape(Opt.single({ long: "level", parser: level, default: "low" })));
expectType<Option<"a" | "b" | undefined>>(shape(Opt.maybe({ short: "x", parser: Value.choice(["a", "b"]) })));
expectType<Option<number[]>>(
  shape(Opt.list({ short: "x", parser: (text) => (text ? Result.ok(text.length) : Result.err("no")) })),
);
expectType<Single<"low" | "high">>(Param.single({ name: "level", parser: level, default: () => "high" }));
expectType<Single<bigint | undefined>>(Param.maybe({ name: "n", parser: Value.i128 }));
expectType<List<Date>>(Param.list({ name: "days", parser: (text) => Result.ok(new Date(text)) }));

// Weaving, with the states that the result may follow and leaves.
const force = Opt.flag({ short: "f" });
declare const flag: Option<boolean>;
const file = Param.str({ name: "file" });
const files = Param.strList({ name: "files" });
const shared = Cli.weave({ force, level: Opt.u8({ long: "level" }) });
expectType<Option<{ force: boolean; level: number }>>(shape(shared));
expectType<Single<{ a: string; b: string | undefined }>>(Cli.weave({ a: file, b: Param.maybeStr({ name: "b" }) }));
expectType<
  CliBuilder<{ force: boolean; level: number; file: string; files: string[] }, GetOptionsAction, StopCollectingAction>
>(shape(Cli.weave(shared, { file }, { files })));
expectType<{ inner: { force: boolean; file: string }; files: string[] }>(
  value(Cli.weave({ inner: Cli.weave({ force }, { file }) }, { files })),
);
expectType<{ files: string[]; mode: "x"; last: 1 }>(
  value(Cli.weave({ files, mode: Cli.constant("x") }, { last: Cli.constant(1) })),
);
expectType<{ a: boolean; b: boolean; c: boolean; d: boolean; e: boolean; f: boolean; g: boolean }>(
  value(Cli.weave({ a: flag }, { b: flag }, { c: flag }, { d: flag }, { e: flag }, { f: flag }, { g: flag })),
);
expectType<CliBuilder<string, GetOptionsAction, GetParamsAction>>(
  shape(Cli.combine(force, file, (a, b) => (a ? b : ""))),
);
expectType<Single<number>>(Cli.map(file, (text) => text.length));
expectType<Single<number>>(Cli.tryMap(file, (text) => (text ? Result.ok(text.length) : Result.err("Empty."))));

// Names that are not literals pass, and generic helpers can be written.
declare const text: string;
declare const suffixed: `${string}-file`;
expectType<Option<boolean>>(shape(Opt.flag({ short: text, long: text })));
expectType<Option<boolean>>(shape(Opt.flag({ long: suffixed })));
expectType<Single<string>>(Param.str({ name: text }));
const withForce = <T>(option: Option<T>) => Cli.weave({ force }, { option });
expectType<{ force: boolean; option: string }>(value(withForce(Opt.str({ short: "s" }))));

// Subcommands.
const add = SubCmd.finish(Cli.weave({ force }, { file }), { name: "add" });
const done = SubCmd.finish(Param.u32({ name: "id" }), { name: "done" });
type Command = { name: "add"; args: { force: boolean; file: string } } | { name: "done"; args: number };
const command = SubCmd.required([add, done]);
expectType<CliBuilder<Command, GetOptionsAction, GetParamsAction>>(command);
expectType<Command | undefined>(value(SubCmd.optional([add, done])));
expectType<number | "stop" | { name: "wait"; args: Record<never, never> } | { name: "cat"; args: string }>(
  value(
    SubCmd.required([
      SubCmd.finish(file, { name: "size", mapper: (path) => path.length }),
      SubCmd.finish(file, { name: "cat" }),
      SubCmd.empty({ name: "stop", value: "stop" }),
      SubCmd.empty({ name: "wait" }),
    ]),
  ),
);
expectType<{ name: "task"; args: Command }>(value(SubCmd.finish(command, { name: "task" })));
expectType<string | number>(SubCmd.dispatch(value(command), { add: (args) => args.file, done: (id) => id + 1 }));

// Finishing and parsing.
const finished = Cli.finish(Cli.weave({ command }, { files }), { name: "todo" });
type Todo = { command: Command; files: string[] };
expectType<Result<CliParser<Todo>, CliValidationErr>>(finished);
const cli = Cli.assertValid(finished);
expectType<Todo>(value(cli));
expectType<Todo>(Cli.parseOrExit(cli));
expectType<ParseOutcome<Todo>>(Cli.parseOrDisplayMessage(cli, ["add", new Uint8Array()], { env: process.env }));
expectType<ArgParserResult<Todo>>(cli.parser([]));
expectType<CliParser<string>>(Cli.finishWithoutValidating(file, { name: "cat" }));
expectType<Option<("low" | "high")[]>>(shape(Opt.list({ short: "x", parser: level, default: () => ["low"] })));
const lazily = Cli.weave({
  one: Opt.single({ long: "one", parser: Value.choice(["a", "b"]), default: () => "a" }),
  many: Opt.list({ long: "many", parser: Value.choice(["a", "b"]), default: () => ["a"] }),
});
expectType<{ one: "a" | "b"; many: ("a" | "b")[] }>(value(lazily));
