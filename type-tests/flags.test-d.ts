import { expectType } from "tsd";
import { Cli, type CliBuilder, type GetOptionsAction, Opt, Result, SubCmd, Value } from "weaver-ts";

type Option<T, Flags extends string = string> = CliBuilder<T, GetOptionsAction, GetOptionsAction, Flags>;
declare const c: boolean;
declare const text: string;
declare const suffixed: `${string}-file`;
const all = Opt.flag({ short: "a", long: "all" });
const append = Opt.flag({ short: "a", long: "append" });
const b = Opt.flag({ short: "b" });

expectType<Option<boolean, "-a" | "--all">>(all);
expectType<Option<boolean, "--all" | "-A" | "--every">>(Opt.flag({ long: "all", aliases: ["A", "every"] }));
expectType<Option<{ all: boolean; b: boolean }, "-a" | "--all" | "-b">>(Cli.weave({ all }, { b }));

// @ts-expect-error: Two options use -a. Rename one of them.
Cli.weave({ all, append });
// @ts-expect-error: Two options use -a.
Cli.weave({ x: Opt.u8({ short: "a" }), y: Opt.single({ short: "a", parser: Value.bool }) });
// @ts-expect-error: Two options use --all.
Cli.weave({ all }, { b }, { x: Opt.strList({ long: "all" }) });
// @ts-expect-error: Two options use -b.
Cli.weave({ b, again: b });
// @ts-expect-error: Two options use --all.
Cli.weave({ all, every: Opt.flag({ long: "every", aliases: ["all"] }) });
// @ts-expect-error: Two options use -a.
Cli.weave(Cli.weave({ inner: Cli.weave({ all }) }), { append });
// @ts-expect-error: Two options use -a.
Cli.weave({ all: Cli.map(all, String), append: Cli.tryMap(append, Result.ok) });
// @ts-expect-error: Two options use -a.
Cli.weave({ all: Cli.withSource(all), append: Cli.withOrigin(append) });
// @ts-expect-error: Two options use -a.
Cli.weave({ ruled: Cli.rules(Cli.weave({ all }), () => []), append });
// @ts-expect-error: Two options use -a.
Cli.weave({ one: Opt.oneOf({ all, b }), append });
// @ts-expect-error: Two options use -a.
Cli.weave({ both: Opt.together(Cli.weave({ all, b })), append });
// @ts-expect-error: Two options use -a.
Opt.maybeOneOf({ all, append });
// @ts-expect-error: Two options use -a.
Cli.combine(all, append, () => 0);
// @ts-expect-error: Two options use -a.
Cli.weave({ both: Cli.combine(all, b, () => 0), append });
// @ts-expect-error: Two options use -a.
Cli.weave({ all, ...(c && { append }) });
// @ts-expect-error: Two options use -a.
Cli.weave(c ? { all } : {}, { append });
// @ts-expect-error: Two options use -a.
Cli.weave({ all, append, x: Opt.flag({ short: text, long: text }) });

// No false alarms.
Cli.weave(c ? { all } : { append });
Cli.weave({ x: c ? all : append });
Cli.weave({ x: c ? all : b, y: c ? b : all });
Cli.weave({ x: Cli.map(c ? all : b, String), y: Cli.map(c ? b : all, String) });
Cli.weave({ ...(c && { all }), ...(!c && { append }) });
Cli.weave(c ? { all } : {}, c ? {} : { append });
Cli.weave(Cli.weave(c ? { all } : {}), Cli.weave(c ? {} : { append }));
Cli.weave({ x: Opt.flag({ short: c ? "a" : "b" }), y: Opt.flag({ short: c ? "b" : "a" }) });
Cli.weave({
  x: Opt.flag({ short: "x", aliases: c ? ["a"] : [] }),
  y: Opt.flag({ short: "y", aliases: c ? [] : ["a"] }),
});
Cli.weave({ x: Opt.flag({ long: text }), y: Opt.flag({ long: text }) });
Cli.weave({ x: Opt.flag({ long: suffixed }), y: Opt.flag({ long: suffixed }) });
Cli.weave({ x: Opt.flag({ long: suffixed }) }, { y: Opt.flag({ long: suffixed }), z: Opt.flag({ long: "log-file" }) });
Cli.weave({ command: SubCmd.required([SubCmd.finish(all, { name: "x" }), SubCmd.finish(append, { name: "y" })]) });
const list = [all, b];
Cli.weave({ x: list[0] ?? all, y: list[1] ?? b });
declare const byName: Record<string, typeof all>;
Cli.weave({ all }, byName);

// Flags stop no assignment, and an expected type gives an option none.
let any = all;
any = b;
any = Cli.map(Opt.count({ long: "count" }), Boolean);
const plain: Option<boolean> = any;
any = plain;
Cli.weave({ x: plain, y: plain });
