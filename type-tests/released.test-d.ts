// What compiled with a release, in forms that are easy to break.
import { expectType } from "tsd";
import type * as W from "weaver-ts";
import { Cli, Opt, Param, Result, Value } from "weaver-ts";

// A `complete` setting can be called, and a callback may have a second parameter of its own.
export const offered = ({ complete }: W.ValueSettings) => complete?.("");
export const words = async ({ complete }: W.ValueSettings): Promise<readonly string[]> => (await complete?.("")) ?? [];
export const passed = ({ complete }: W.ValueSettings): W.Completer | undefined => complete;
const limited = (prefix: string, max?: number) => [prefix].slice(0, max);
declare const completer: W.Completer;
Opt.str({ long: "aa", complete: limited });
Opt.str({ long: "aa", complete: completer });
Opt.str({ long: "aa", complete: (prefix, max = 9) => [prefix].slice(0, max) });
Param.str({ name: "aa", complete: async (prefix, end = "/") => [prefix.concat(end)] });
Opt.str({ long: "aa", complete: (prefix) => [{ value: prefix, more: true }] });
Opt.str({
  long: "aa",
  complete: (prefix, line) => {
    expectType<string>(prefix);
    expectType<W.CompletionLine>(line);
    return [{ value: prefix }];
  },
});
// @ts-expect-error: is not assignable
Opt.str({ long: "aa", complete: () => [1] });

// The types of settings and arguments can be passed on.
export const orText = <T>(settings: W.ParserSettings<T>) => Value.or(Value.str, settings.parser);
expectType<W.ValueParser<string | number>>(orText({ parser: Value.u8 }));
export const parserOf = <T>({ parser }: W.ParserSettings<T>): W.Parser<T> => parser;
export const viaRun = (cli: Parameters<typeof Cli.run>[0]) => cli.parser([]);
export const viaExit = (cli: Parameters<typeof Cli.parseOrExit>[0]) => cli.parser([]);
export const viaAsync = (cli: Parameters<typeof Cli.parseAsync>[0]) => cli.parser([]);
export const viaMessage = (cli: Parameters<typeof Cli.parseOrDisplayMessage>[0]) => cli.parser([]);
expectType<number>(Cli.parseOrExit<number>(Cli.finish(Opt.u8({ long: "size" }), { name: "tool" })));

// A parser may have members of its own.
const open = { type: "format", extensions: { md: "markdown" }, tuple: 2, choiceHelp: 0, parse: () => Result.ok(1) };
class Closed {
  readonly type = "format";
  private readonly extensions = { md: "markdown" };
  private readonly tuple = 2;
  parse = () => Result.ok(this.extensions.md.length + this.tuple);
}
expectType<number>(Opt.single({ long: "aa", parser: open })["~value"]);
expectType<number[]>(Param.list({ name: "aa", parser: new Closed() })["~value"]);
expectType<W.ValueParser<number>>(Value.or(open, new Closed()));
