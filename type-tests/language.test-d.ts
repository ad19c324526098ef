import { type } from "arktype";
import { expectType } from "tsd";
import * as v from "valibot";
import { Cli, type Infer, Opt, Param, type ParseOutcome, Result, Rule, type Source, SubCmd, Value } from "weaver-ts";
import { z } from "zod";

declare function value<B>(builder: B): Infer<B>;

// Parsers.
expectType<number>(value(Opt.single({ short: "x", parser: z.coerce.number(), default: 1 })));
expectType<("a" | "b")[]>(value(Opt.list({ short: "x", parser: z.enum(["a", "b"]), default: ["a"] })));
expectType<number | undefined>(value(Opt.maybe({ short: "x", parser: v.pipe(v.string(), v.transform(Number)) })));
expectType<number>(value(Param.single({ name: "x", parser: type("string.integer.parse") })));
expectType<"a" | "b">(value(Param.single({ name: "x", parser: type("'a' | 'b'") })));
expectType<{
  a: boolean;
  b: URL;
  c: Date;
  d: number;
  e: number;
  f: { start: number; end: number };
  g: { key: string; value: string };
  h: unknown;
}>(
  value(
    Cli.weave({
      a: Opt.single({ short: "a", parser: Value.bool }),
      b: Opt.single({ short: "b", parser: Value.url }),
      c: Opt.single({ short: "c", parser: Value.date }),
      d: Opt.single({ short: "d", parser: Value.duration }),
      e: Opt.single({ short: "e", parser: Value.byteSize }),
      f: Opt.single({ short: "f", parser: Value.range }),
      g: Opt.single({ short: "g", parser: Value.keyValue }),
      h: Opt.single({ short: "h", parser: Value.json }),
    }),
  ),
);
expectType<bigint>(value(Opt.single({ short: "x", parser: Value.between(Value.u64, 1n, 8n) })));
expectType<"auto" | number>(
  value(Opt.single({ short: "x", parser: Value.or(Value.choice(["auto"]), Value.u8), default: "auto" })),
);
expectType<number>(value(Opt.single({ short: "x", parser: Value.map(Value.pattern(/a/), (text) => text.length) })));
expectType<number>(value(Opt.single({ short: "x", parser: Value.async(async (text) => Result.ok(text.length)) })));
expectType<"on" | "off" | undefined>(
  value(Opt.maybe({ short: "x", parser: Value.choice(["on", "off"]), implicit: "on" })),
);
// @ts-expect-error: is not assignable
Value.between(Value.str, "a", "b");
// @ts-expect-error: is not assignable
Opt.single({ short: "x", parser: async (text: string) => Result.ok(text) });
// @ts-expect-error: Give an implicit value of the type that this option parses to.
Opt.maybe({ short: "x", parser: Value.choice(["on"]), implicit: "off" });
// @ts-expect-error: Give a default of the type that this field parses to.
Opt.u8List({ short: "x", default: 1 });
// @ts-expect-error: Give a default of the type that this field parses to.
Opt.flag({ short: "x", default: "yes" });
// @ts-expect-error: 'negatable' does not exist
Opt.str({ long: "name", negatable: true });
// @ts-expect-error: Only a list takes this.
Opt.u8({ short: "x", min: 1 });
// @ts-expect-error: 'repeat' does not exist
Opt.strList({ short: "x", repeat: "last" });

// Sets.
const json = Opt.flag({ long: "json" });
const file = Param.str({ name: "file" });
const login = Cli.weave({ user: Opt.str({ long: "user" }) });
type Picked = { name: "json"; value: boolean } | { name: "login"; value: { user: string } };
expectType<Picked>(value(Opt.oneOf({ json, login })));
expectType<Picked | undefined>(value(Opt.maybeOneOf({ json: Opt.flag({ long: "json" }), login })));
expectType<{ user: string } | undefined>(value(Opt.together(login)));
// @ts-expect-error: A member of this set holds only options.
Opt.oneOf({ json, file });
// @ts-expect-error: A member of this set holds only options.
Opt.together(Cli.weave({ json }, { file }));
// @ts-expect-error: This builder does not yield a record
Cli.weave(Opt.together(login));

// Sentences, pass-through words and sources.
const sources = Param.listUntil({ name: "sources", parser: Value.u8, keyword: "to" });
expectType<{ rest: string[]; sources: number[]; file: { value: string; source: Source } }>(
  value(
    Cli.weave({ rest: Opt.rest({ name: "rest" }) }, Param.keyword("all"), { sources }, { file: Cli.withSource(file) }),
  ),
);
// @ts-expect-error: Options must come before
Cli.weave(Param.keyword("to"), { json });
// @ts-expect-error: Nothing can follow a list parameter
Cli.weave({ files: Param.strList({ name: "files" }) }, Param.keyword("to"));

// Rules.
const fields = Cli.weave({
  json,
  mode: Opt.maybe({ long: "mode", parser: Value.choice(["dev", "prod"]) }),
  ports: Opt.u16List({ short: "p" }),
});
expectType<typeof fields>(
  Cli.rules(fields, (f) => [
    Rule.requires(Rule.all(Rule.equals(f.mode, "prod"), Rule.not(f.json)), Rule.includes(f.ports, 443)),
  ]),
);
// @ts-expect-error: Property 'yaml' does not exist
Cli.rules(fields, (f) => [Rule.conflicts(f.json, f.yaml)]);
// @ts-expect-error: Argument of type '"test"' is not assignable
Cli.rules(fields, (f) => [Rule.equals(f.mode, "test")]);
// @ts-expect-error: is not assignable
Cli.rules(fields, (f) => [Rule.includes(f.ports, "443")]);
// @ts-expect-error: is not assignable
Cli.rules(fields, (f) => [Rule.includes(f.json, true)]);
// @ts-expect-error: is not assignable
Cli.rules(fields, (f) => [Rule.equals(f.ports, [443])]);

// Subcommands and running.
const status = SubCmd.empty({ name: "status", value: 1 });
expectType<1>(value(SubCmd.required([status], { default: "status" })));
// @ts-expect-error: Type '"stats"' is not assignable to type '"status"'
SubCmd.required([status], { default: "stats" });
const cli = Cli.finishWithoutValidating(file, { name: "app" });
expectType<Promise<ParseOutcome<string>>>(Cli.parseAsync(cli));
expectType<Promise<number>>(Cli.run(cli, async (text) => text.length));
