// Builders as values: annotated, reassigned, collected and passed through helpers.
import assert from "node:assert/strict";
import type * as W from "weaver-ts";
import { type Action, type AnyBuilder, Cli, type CliBuilder, Opt, Param, Result, SubCmd, Value } from "weaver-ts";
import { app, exactly, parse } from "./support.js";

type Options<T> = CliBuilder<T, W.GetOptionsAction, W.GetOptionsAction>;

export const host: Options<string> = Opt.str({ long: "host", default: "local" });
export const port = Opt.u16({ short: "p", long: "port", default: 80 });
export const file: CliBuilder<string, "GetOptions" | "GetParams", W.GetParamsAction> = Param.str({ name: "file" });
export const more: CliBuilder<string[], "GetOptions" | "GetParams", W.StopCollectingAction> = Param.strList({
  name: "more",
});
export const server = Cli.weave({ host, port }, { file }, { more });
type Server = { host: string; port: number; file: string; more: string[] };
exactly<Server>()(parse(server, "-p 1 a b"), { host: "local", port: 1, file: "a", more: ["b"] });
export const inferred: W.Infer<typeof server> = parse(server, "a");
export const indexed: (typeof server)["~value"] = inferred;
export const widened: AnyBuilder<{ port: number }> = server;

// Builders with different flags have one type.
let chosen = Opt.flag({ long: "first" });
assert.equal(parse(chosen, "--first"), true);
chosen = Opt.flag({ short: "s", long: "second" });
exactly<{ chosen: boolean }>()(parse(Cli.weave({ chosen }), "-s"), { chosen: true });
let group = Cli.weave({ level: Opt.u8({ long: "level" }) });
group = Cli.weave({ level: Opt.u8({ long: "depth" }) });
exactly<{ level: number }>()(parse(group, "--depth 2"), { level: 2 });
export const flags = [Opt.flag({ long: "aa" }), Opt.flag({ long: "bb" })];
flags.push(Opt.flag({ long: "cc" }));
assert.deepEqual(parse(Cli.weave({ a: flags[0], c: flags[2] }), "--cc"), { a: false, c: true });
const sameType: typeof port = Opt.u16({ long: "other" });
assert.deepEqual(parse(Cli.weave({ port, sameType }), "--other 2"), { port: 80, sameType: 2 });
const orPort = (builder = port) => parse(builder, "--count 3");
assert.equal(orPort(Opt.u16({ long: "count" })), 3);
const either = (wide: boolean) => (wide ? Opt.u32({ long: "size" }) : Opt.u8({ long: "size" }));
exactly<{ size: number }>()(parse(Cli.weave({ size: either(true) }), "--size 300"), { size: 300 });

// Definitions that are made while the program runs.
const record: Record<string, AnyBuilder> = {};
for (const long of ["red", "blue"]) record[long] = Opt.flag({ long });
const dynamic: Record<string, unknown> = parse(Cli.weave(record), "--red");
assert.deepEqual(dynamic, { red: true, blue: false });
const typedRecord: Record<string, Options<boolean>> = { x: Opt.flag({ short: "x" }), y: Opt.flag({ short: "y" }) };
assert.deepEqual(parse(Cli.weave(typedRecord, { file }), "-y a"), { x: false, y: true, file: "a" });
assert.deepEqual(parse(Opt.oneOf(typedRecord), "-x"), { name: "x", value: true });
const groups: Record<string, AnyBuilder>[] = [{ host }, { file }];
assert.deepEqual(parse(Cli.weave(...groups), "a"), { host: "local", file: "a" });
const extras = ["one", "two"].map((long) => ({ [long]: Opt.flag({ long }) }));
assert.deepEqual(parse(Cli.weave({ port }, ...extras), "--two"), { port: 80, one: false, two: true });
const tuple = [{ port }, { file }] as const;
exactly<{ port: number; file: string }>()(parse(Cli.weave(...tuple), "a"), { port: 80, file: "a" });
const shared = { host, port };
assert.equal(parse(Cli.weave({ ...shared, port: Opt.u8({ long: "port" }) }), "--port 2").port, 2);
let sum: Options<number> = Cli.constant(0);
for (const short of ["a", "b"]) sum = Cli.combine(sum, Opt.count({ short }), (left, right) => left + right);
assert.equal(parse(sum, "-aab"), 3);

// Generic helpers.
export function boxed<T, From extends Action, To extends Action>(builder: CliBuilder<T, From, To>) {
  return Cli.map(builder, (value) => ({ value }));
}
export function sourced<T, From extends Action, To extends Action>(
  builder: CliBuilder<T, From, To>,
): CliBuilder<{ value: T; source: W.Source }, From, To> {
  return Cli.withSource(builder);
}
export function option<T>(long: string, parser: W.Parser<T>, fallback: T): Options<T> {
  return Opt.single({ long, parser, default: fallback });
}
export function many<T>(name: string, parser: W.ValueParser<T>) {
  return Param.list({ name, parser });
}
export function command<T, Name extends string>(builder: AnyBuilder<T>, settings: W.SubcommandSettings<Name>) {
  return SubCmd.finish(builder, settings);
}
export function program<T, Name extends string>(builder: AnyBuilder<T>, name: W.KebabName<Name>) {
  return Cli.finishWithoutValidating<T, Name>(builder, { name });
}
export function named<Short extends string, Long extends string>(short: W.ShortName<Short>, long: W.LongName<Long>) {
  const settings: W.OptionSettings<Short, Long> = { short, long };
  return settings;
}
export function read<B extends AnyBuilder>(builder: B, line: string): B["~value"] {
  return parse(builder, line);
}
export const toggle = (long: string) => Opt.flag({ long, negatable: true });
type ValueOf<B> = B extends CliBuilder<infer T, infer _From, infer _To> ? T : never;
export const extracted: ValueOf<typeof port> = 1;
export interface Labelled<T> extends CliBuilder<T, W.GetOptionsAction, W.GetOptionsAction> {
  readonly label?: string;
}
export const labelled: Labelled<number> = port;
const helped = Cli.weave(
  { a: boxed(port), b: sourced(host), c: option("wait", Value.duration, 5), d: toggle("dd"), e: toggle("ee") },
  { f: many("sizes", Value.u8) },
);
exactly<{
  a: { value: number };
  b: { value: string; source: W.Source };
  c: number;
  d: boolean;
  e: boolean;
  f: number[];
}>()(parse(helped, "--wait 1s --ee 1 2"), {
  a: { value: 80 },
  b: { value: "local", source: "default" },
  c: 1000,
  d: false,
  e: true,
  f: [1, 2],
});
exactly<number>()(read(port, "-p 9"), 9);
assert.equal(parse(Opt.flag(named("q", "quiet")), "-q"), true);
assert.equal(program(port, "tool").config.name, "tool");
export const serve = command(port, { name: "serve" });
exactly<{ name: "serve"; args: number }>()(parse(SubCmd.required([serve]), "serve"), { name: "serve", args: 80 });

// Explicit type arguments, wherever 1.0.0 took them.
type O = W.GetOptionsAction;
exactly<number>()(parse(Opt.single<number, "n", "num">({ short: "n", long: "num", parser: Value.u8 }), "-n1"), 1);
assert.equal(parse(Opt.maybe<number, never, "num">({ long: "num", parser: Value.u8 })), undefined);
assert.deepEqual(parse(Opt.list<number, string, string>({ long: "num", parser: Value.u8 })), []);
assert.equal(parse(Opt.str<"s", "str">({ short: "s", long: "str" }), "-sx"), "x");
assert.equal(parse(Opt.flag<"f">({ short: "f" }), "-f"), true);
assert.equal(parse(Opt.count<never, "loud">({ long: "loud" }), "--loud"), 1);
assert.deepEqual(parse(Opt.rest<"args">({ name: "args" }), "-- -x"), ["-x"]);
assert.equal(parse(Param.single<number, "n">({ name: "n", parser: Value.u8 }), "1"), 1);
assert.equal(parse(Param.maybe<number, string>({ name: "n", parser: Value.u8 })), undefined);
assert.deepEqual(parse(Param.list<number, "n">({ name: "n", parser: Value.u8 }), "1"), [1]);
assert.equal(parse(Param.str<"s">({ name: "s" }), "x"), "x");
assert.equal(parse(Cli.map<number, O, O, string>(port, String)), "80");
assert.equal(parse(Cli.tryMap<number, O, O, number>(port, (n) => Result.ok<number>(n + 1))), 81);
assert.equal(parse(Cli.withSource<number, O, O>(port)).source, "default");
assert.equal(parse(Cli.withOrigin<number, O, O>(port), "-p1").source, "args");
assert.equal(
  parse(
    Cli.rules<{ level: number }, O, O>(group, (f) => [f.level]),
    "--depth 1",
  ).level,
  1,
);
assert.equal(parse(Cli.combine<typeof host, typeof port, string>(host, port, (h, p) => `${h}:${p}`)), "local:80");
assert.equal(parse(Cli.weave<[typeof shared]>(shared)).port, 80);
assert.equal(parse(Opt.oneOf<typeof shared>(shared), "-p1").name, "port");
assert.equal(parse(Opt.together<typeof group>(group)), undefined);
assert.equal(parse(Cli.constant<string>("x")), "x");
export const finished: Result<W.CliParser<number>, W.CliValidationErr> = Cli.finish<number, "app">(port, {
  name: "app",
});
assert.equal(Cli.parseOrExit<number>(Cli.assertValid<number>(finished), []), 80);
assert.equal(await Cli.run<number, string>(app(port), String, []), "80");
const subs = [
  SubCmd.finish<number, "up">(port, { name: "up" }),
  SubCmd.finish<string, "at", number>(host, { name: "at", mapper: (text) => text.length }),
  SubCmd.empty<"down">({ name: "down" }),
];
assert.equal(parse(SubCmd.required<typeof subs>(subs), "at"), 5);

// The library's functions as values.
const { str, flag } = Opt;
const { weave } = Cli;
assert.deepEqual(parse(weave({ a: str({ short: "a" }), b: flag({ short: "b" }) }), "-ax"), { a: "x", b: false });
const makers: Record<string, W.OptFunction<string | number, W.ValueSettings>> = { text: Opt.str, whole: Opt.int };
assert.equal(parse(makers.whole({ long: "value" }), "--value 3"), 3);
export function through<T>(make: (settings: { long: string }) => Options<T>) {
  return make({ long: "value" });
}
exactly<string>()(parse(through(Opt.str), "--value x"), "x");
const texts: W.OptFunction<string, W.SingleOptionSettings<string>> = Opt.str;
const lists: W.ParamFunction<string[], W.ListSettings<string>, W.StopCollectingAction> = Param.strList;
const one: W.ParamFunction<number, W.SingleSettings<number>> = Param.int;
assert.deepEqual(
  parse(weave({ a: texts({ short: "a" }) }, { b: one({ name: "b" }) }, { c: lists({ name: "c" }) }), "-ax 1 y"),
  {
    a: "x",
    b: 1,
    c: ["y"],
  },
);
export const modules: [W.OptModule, W.ParamModule] = [Opt, Param];
const strSettings: Parameters<typeof Opt.str>[0] = { long: "name", default: "x" };
const returned: ReturnType<typeof Opt.str> = Opt.str(strSettings);
const alsoReturned: ReturnType<typeof Opt.flag> = Opt.flag({ long: "force" });
const paramSettings: Parameters<typeof Param.u8>[0] = { name: "n", default: 1 };
const rootSettings: Parameters<typeof Cli.finish>[1] = { name: "app" };
const anyBuilder: Parameters<typeof Cli.finish>[0] = weave({ returned, alsoReturned }, { n: Param.u8(paramSettings) });
const anyFinished: ReturnType<typeof Cli.finish> = Cli.finish(anyBuilder, rootSettings);
assert.deepEqual(Cli.parseOrExit(Cli.assertValid(anyFinished), []), { returned: "x", alsoReturned: false, n: 1 });
