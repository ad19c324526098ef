import { expectType } from "tsd";
import {
  Cli,
  type CliBuilder,
  type GetOptionsAction,
  type Infer,
  Name,
  Opt,
  type OptionSettings,
  Param,
  Result,
  SubCmd,
  type Subcommand,
  type SubcommandSettings,
  Value,
  type ValueParser,
} from "weaver-ts";

type Option<T, Flags extends string = string> = CliBuilder<T, GetOptionsAction, GetOptionsAction, Flags>;
declare function parsed<Definition>(definition: Definition): Infer<Definition>;
declare const text: string;

// Exact names
const outDir = Opt.flag({ short: "o", long: Name.exact("--outDir"), aliases: [Name.exact("-outdir"), "out"] });
const plus = Opt.flag({ short: Name.exact("+x") });
expectType<Option<boolean, "-o" | "--outDir" | "-outdir" | "--out">>(outDir);
expectType<Option<string, "if">>(Opt.str({ long: Name.exact("if"), type: Name.exact("inFile") }));
Cli.weave({ outDir, plus, x: Opt.flag({ short: "x" }), any: Opt.flag({ long: Name.exact(text) }) });
Cli.weave({ a: Opt.flag({ long: Name.exact(text) }), b: Opt.flag({ long: Name.exact(text) }) });
Param.str({ name: Name.exact("SRC_FILE") });
// @ts-expect-error: Two options use --out.
Cli.weave({ dir: Opt.str({ long: "out" }), out: Opt.flag({ long: Name.exact("--out") }) });
// @ts-expect-error: Two options use +x.
Cli.weave({ plus: Opt.flag({ long: Name.exact("+x") }), again: Opt.flag({ long: Name.exact("+x") }) });
// @ts-expect-error: Two options use +x.
Cli.weave({ plus: Opt.flag({ long: Name.exact("+x") }) }, { again: Opt.flag({ long: Name.exact("+x") }) });
// @ts-expect-error: or use Name.exact.
Opt.flag({ long: "outDir" });
// @ts-expect-error: or use Name.exact.
SubCmd.empty({ name: "db:migrate" });

const migrate = SubCmd.finish(plus, { name: Name.exact("db:migrate") });
const init = SubCmd.empty({ name: Name.exact("--init"), formerly: ["setup"] });
expectType<Subcommand<{ name: "db:migrate"; args: boolean }, "db:migrate">>(migrate);
const task = parsed(SubCmd.required([migrate, init], { default: "db:migrate" }));
expectType<boolean | number>(SubCmd.dispatch(task, { "db:migrate": (on) => on, "--init": () => text.length }));
Cli.finish(plus, { name: Name.exact("Xvfb"), helpFlag: { long: Name.exact("-help") }, repeat: "last" });

// Settings still read as text.
export const namesOf = (option: OptionSettings, command: SubcommandSettings): (string | undefined)[] => [
  option.long,
  ...(option.aliases ?? []),
  command.name,
];

// Values
const pair = Value.tuple([Value.choice(["x", "y"]), Value.u8]);
expectType<ValueParser<["x" | "y", number]>>(pair);
expectType<ValueParser<[number]>>(Value.tuple([(word: string) => Result.ok(word.length)]));
expectType<["x" | "y", number]>(parsed(Opt.single({ long: "at", parser: pair, default: ["x", 1] })));
expectType<ValueParser<"fast" | "1">>(Value.choice({ fast: "Quick.", 1: "One." }));
expectType<ValueParser<{ hour: number; minute: number; second: number }>>(Value.time);

// Settings are taken only where they apply.
Opt.strList({ long: "files", variadic: true, negatable: true, local: true, shadows: true });
// @ts-expect-error: 'variadic' does not exist
Opt.str({ long: "file", variadic: true });
// @ts-expect-error: 'detached' does not exist
Opt.flag({ long: "all", detached: true });

// Builders, and their order
const dest = Param.str({ name: "dest" });
const sources = Param.leading({ name: "sources", parser: Value.str });
const lines = Param.listWhile({ name: "lines", parser: Value.u8 });
expectType<{ lines: number[]; sources: string[]; dest: string }>(parsed(Cli.weave({ lines }, { sources }, { dest })));
// @ts-expect-error: Options must come before
Cli.weave({ sources }, { others: Opt.unknown({ name: "others" }) });

const filters = Opt.sequence({ keep: Opt.str({ long: "keep" }), depth: Opt.u8({ long: "depth" }) });
expectType<({ name: "keep"; value: string } | { name: "depth"; value: number })[]>(parsed(filters));
// @ts-expect-error: holds only options
Opt.sequence({ dest });

const external = SubCmd.external({ name: "plugin" });
expectType<{ name: "plugin"; args: { command: string; words: string[] } }>(parsed(external));
const up = SubCmd.empty({ name: "up", value: "up" });
expectType<{ params: { dest: string }; command: "up" }>(parsed(SubCmd.after({ dest }, [up])));
expectType<{ params: string; command: "up" | undefined }>(parsed(SubCmd.after(dest, SubCmd.optional([up]))));
// @ts-expect-error: Give required single parameters
SubCmd.after(plus, [up]);
// @ts-expect-error: at most one subcommand field
Cli.weave({ dest }, { link: SubCmd.after(dest, [up]) });

// A list of choices keeps its type in a helper and in a callback.
export const oneOf = <const Words extends readonly string[]>(words: Words): ValueParser<Words[number]> =>
  Value.choice(words);
export const anyOf = <Word extends string>(words: Word[]): ValueParser<Word> => Value.choice(words);
declare const lists: ("a" | "b")[][];
declare const described: Record<string, string>;
expectType<ValueParser<"a" | "b">[]>(lists.map(Value.choice));
expectType<ValueParser<string>>(Value.choice(described));
export const called = <Word extends string>(name: Word): Subcommand<{ name: Word; args: boolean }> =>
  SubCmd.finish(plus, { name });
