import { expectType } from "tsd";
import type * as W from "weaver-ts";
import { Cli, type CliBuilder, type GetOptionsAction, Name, Opt, Param, Result, SubCmd, Value } from "weaver-ts";

type Option<T, Flags extends string = string> = CliBuilder<T, GetOptionsAction, GetOptionsAction, Flags>;
const { flag } = Opt;
declare const c: boolean;
declare const text: string;
declare const suffixed: `${string}-file`;
const all = flag({ short: "a", long: "all" });
const bare = flag({ short: "b" });

// Options that are written inline clash.
// @ts-expect-error: Two options use -a. Rename one of them.
Cli.weave({ x: flag({ short: "a", long: "all" }), y: flag({ short: "a", long: "append" }) });
// @ts-expect-error: Two options use -a.
Cli.weave({ x: Opt.u8({ short: "a" }), all, y: Opt.single({ short: "a", parser: Value.bool }) });
// @ts-expect-error: Two options use -a.
Cli.weave({ x: Opt.count({ short: "a" }), y: Opt.maybe({ short: "a", parser: Value.u8, complete: (p) => [p] }) });
// @ts-expect-error: Two options use --all.
Cli.weave({ x: flag({ long: "all" }) }, { bare }, { y: Opt.list({ long: "all", parser: Value.u8 }) });
// @ts-expect-error: Two options use -a.
Cli.weave({ x: flag({ short: "a" }), y: flag({ long: text }), z: flag({ short: "a" }) });
// @ts-expect-error: Two options use -1.
Cli.weave({ x: flag({ short: "1" }), y: flag({ short: "1" }) });
// @ts-expect-error: Two options use --all.
Cli.weave({ x: flag({ long: "all" }), y: flag({ long: Name.exact("--all") }) });
// @ts-expect-error: Two options use -a.
Cli.weave({ x: flag({ short: "a", long: text }), y: flag({ short: "a" }) });
// @ts-expect-error: Two options use -a.
Cli.weave({ x: flag({ short: "a" }), y: flag({ short: "a" }), ...(c && { bare }) });
// @ts-expect-error: Two options use -a.
Cli.weave({ x: flag({ short: "a" }), y: c ? flag({ short: "a" }) : flag({ short: "a", long: "all" }) });
// @ts-expect-error: Two options use -a.
SubCmd.finish(Cli.weave({ x: flag({ short: "a" }), y: flag({ short: "a" }) }), { name: "run" });

// Aliases, and options inside other builders, are left to Cli.finish.
Cli.weave({ x: flag({ long: "all" }), y: flag({ long: "every", aliases: ["e", "all"] }) });
Cli.weave(Cli.weave({ inner: Cli.weave({ x: flag({ short: "a" }) }) }), { y: flag({ short: "a" }) });
Cli.weave({ x: Cli.map(flag({ short: "a" }), (on) => !on), y: Cli.tryMap(flag({ short: "a" }), Result.ok) });
Cli.weave({ x: Cli.withSource(flag({ short: "a" })), y: Cli.withOrigin(flag({ short: "a" })) });
Cli.weave({ ruled: Cli.rules(Cli.weave({ x: flag({ short: "a" }) }), (f) => [f.x]), y: flag({ short: "a" }) });
Cli.weave({ one: Opt.oneOf({ x: flag({ short: "a" }), bare }), y: flag({ short: "a" }) });
Cli.weave({ both: Opt.together(Cli.weave({ x: flag({ short: "a" }), bare })), y: flag({ short: "a" }) });
Opt.maybeOneOf({ x: flag({ short: "a" }), y: flag({ short: "a" }) });
Cli.combine(flag({ short: "a" }), flag({ short: "a" }), () => 0);
Cli.weave({ both: Cli.combine(bare, flag({ short: "a" }), () => 0), y: flag({ short: "a" }) });

// A variable's type says nothing of the flags that its value has.
const make = (short: string): typeof all => flag({ short });
Cli.weave({ all, x: make("o"), y: flag({ short: "a" }) });
const list = [all, bare] as (typeof all)[];
Cli.weave({ x: list[0] ?? all, y: list[1] ?? all });
let changed = flag({ short: "a" });
changed = flag({ short: "o" });
Cli.weave({ all, changed });
let group = Cli.weave({ x: flag({ short: "a" }) });
group = Cli.weave({ x: flag({ short: "o" }) });
Cli.weave(group, { y: flag({ short: "a" }) });
declare const declared: Option<boolean, "-a">;
Cli.weave({ x: declared, y: declared, z: flag({ short: "a" }) });

// Nor does the result of a user's function.
declare function pick<T>(condition: boolean, first: T, second: T): T;
Cli.weave({ x: pick(c, flag({ short: "a" }), flag({ short: "b" })), y: flag({ short: "a" }) });
Cli.weave(pick(c, { x: flag({ short: "a" }) }, { x: flag({ short: "b" }) }), { y: flag({ short: "a" }) });
Cli.combine(flag({ short: "a" }), pick(c, flag({ short: "a" }), flag({ short: "b" })), () => 0);
Cli.weave({
  sum: ["a"].reduce((sum, short) => Cli.combine(sum, Opt.count({ short }), Math.max), Opt.count({ short: "n" })),
});

// A flag that depends on a condition is not certain.
Cli.weave({ ...(c ? { a: all } : { a: bare }), ...(c ? { b: bare } : { b: all }) });
Cli.weave({
  ...(c ? { a: flag({ short: "a" }) } : { a: flag({ short: "b" }) }),
  ...(c ? { b: flag({ short: "b" }) } : { b: flag({ short: "a" }) }),
});
Cli.weave({ x: flag({ short: "a" }), ...(c && { y: flag({ short: "a" }) }) });
Cli.weave(c ? { x: flag({ short: "a" }) } : {}, { y: flag({ short: "a" }) });
Cli.weave(c ? { x: flag({ short: "a" }), y: flag({ short: "a" }) } : {});
Cli.weave(Cli.weave(c ? { x: flag({ short: "a" }) } : {}), { y: flag({ short: "a" }) });
Cli.weave({ x: c ? flag({ short: "a" }) : bare, y: flag({ short: "a" }) });
Cli.weave({ x: c ? flag({ short: "a", long: "all" }) : flag({ short: "a" }), y: flag({ long: "all" }) });
Cli.weave({ x: Cli.map(c ? flag({ short: "a" }) : flag({ short: "b" }), String), y: flag({ short: "a" }) });
Cli.weave({ x: c ? Cli.map(flag({ short: "a" }), String) : Cli.map(bare, String), y: flag({ short: "a" }) });
Cli.weave({ x: flag({ short: c ? "a" : "b" }), y: flag({ short: "a" }) });
Cli.weave({ x: flag({ long: "xx", short: c ? "a" : undefined }), y: flag({ short: "a" }) });
Cli.weave({ x: flag({ long: "xx", ...(c && { short: "a" as const }) }), y: flag({ short: "a" }) });
Cli.weave({ x: flag({ short: "x", aliases: c ? ["a"] : [] }), y: flag({ short: "a" }) });
Cli.weave({ x: flag({ short: "x", aliases: c ? ["a"] : undefined }), y: flag({ short: "a" }) });
Cli.weave({ x: flag({ short: "x", aliases: [c ? "a" : "b"] }), y: flag({ short: "a" }) });
Cli.weave({ y: flag({ short: "a" }) }, ...[text].map(() => ({ x: flag({ short: "a" }) })));
Cli.weave({ x: flag(c ? { short: "a" } : { long: "all" }), y: flag({ short: "a" }) });
Cli.weave({ x: flag({ short: "1" }), y: flag({ short: "2" }) });
declare const settings: W.OptionSettings<"a", "all">;
Cli.weave({ x: flag(settings), y: flag(settings) });

// Nor is a name that the compiler does not know.
// biome-ignore lint/suspicious/noExplicitAny: settings that come from JSON.parse
declare const untyped: any;
Cli.weave({ x: flag(untyped), y: Opt.str(untyped) }, { z: flag(untyped) }, { file: Param.str(untyped) });
Cli.weave({ x: flag({ short: untyped, long: untyped, aliases: untyped }), y: flag({ short: untyped, long: untyped }) });
Cli.weave({ x: Cli.map(untyped, String), y: Cli.map(untyped, String), z: untyped });
Cli.weave({ x: flag({ long: text }), y: flag({ long: text }) });
Cli.weave({ x: flag({ long: suffixed }), y: flag({ long: suffixed }) }, { z: flag({ long: "log-file" }) });
export const twice = <N extends string>(x: W.LongName<N>, y: W.LongName<N>) =>
  Cli.weave({ x: flag({ long: x }), y: flag({ long: y }) });

// Each subcommand has flags of its own.
SubCmd.required([
  SubCmd.finish(flag({ short: "a" }), { name: "x" }),
  SubCmd.finish(flag({ short: "a" }), { name: "y" }),
]);

// The fourth parameter of a builder, and the types that 1.1.0 filled it with.
export const written: Option<boolean, "-o"> = all;
export const named = <N extends string>(long: W.LongName<N>): Option<boolean, W.OptionFlags<never, N, []>> =>
  flag({ long });
export const mapped = <B extends Option<boolean>>(builder: B): Option<string, W.FlagsOf<[B]>> =>
  Cli.map(builder, String);
declare const flags: W.OptionFlags<"a", "all", ["A", "every"]>;
expectType<"-a" | "--all" | "-A" | "--every">(flags);
declare const gathered: W.FlagsOf<[typeof declared, { x: Option<string, "-x">; bare: typeof bare }]>;
expectType<"-a" | "-x">(gathered);
expectType<Option<boolean>>(flag<"a", never, ["b"], "short" | "aliases">({ short: "a", aliases: ["b"] }));

// A user's function can stand in for one of ours.
export const fixed: typeof Opt.flag = () => all;
export const passed: W.OptFunction<string, W.ValueSettings> = (given) => Opt.str(given);
export const whole = <S extends W.FlagSettings & { long: string }>(given: S) =>
  Cli.weave({ x: flag(given), y: Opt.count({ short: "y" }) });
export const kind: W.OptFunction<string, W.SingleOptionSettings<string>> = Opt.str;

// Settings that are typed any clash with nothing.
Cli.weave({ x: flag(untyped), y: Opt.str(untyped), z: flag({ short: untyped, long: untyped }) }, { w: flag(untyped) });

expectType<Option<boolean | undefined>>(Opt.maybeFlag({ long: "color", negatable: true }));
expectType<Option<string | false | undefined>>(Opt.orFalse(Opt.maybeStr({ long: "config" })));
// @ts-expect-error: This form has no default
Opt.maybeFlag({ long: "color", default: true });
// @ts-expect-error: '"label.eror"' does not exist
Cli.finish(all, { name: "a", messages: { locale: "de", texts: { "label.eror": "Fehler:" } } });
