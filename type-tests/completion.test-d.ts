import { expectType } from "tsd";
import { type CliParser, type Completer, Opt, Param, Value, type ValueParser } from "weaver-ts";
import { type Candidate, complete } from "weaver-ts/completion";
import { path } from "weaver-ts/node";

// A callback's parameters need no annotations, on a field or on a parser.
Opt.str({
  long: "pod",
  async complete(prefix, line) {
    expectType<string>(prefix);
    expectType<string[]>(line.words("--namespace"));
    const { path, signal } = line;
    signal.throwIfAborted();
    return [...path, { value: "web", description: path[1], more: true }];
  },
});
const named: ValueParser<string> = {
  ...Value.str,
  complete: (_, { words }) => words("file").map((value) => ({ value })),
};

// @ts-expect-error: is not assignable
Param.str({ name: "pod", complete: () => [7] });
// @ts-expect-error: is not assignable
Param.str({ name: "pod", complete: () => [{ description: "No value." }] });
// @ts-expect-error: Property 'word' does not exist
Param.str({ name: "pod", complete: (_, line) => line.word("--namespace") });

// One callback can hand over to another.
const wrapped: Completer = (prefix, line) => named.complete?.(prefix.trim(), line) ?? [];

// What was written against 1.0.0.
type Released = (prefix: string) => readonly string[] | Promise<readonly string[]>;
declare const released: Released;
const firstFew = (prefix: string, limit = 5) => [prefix].slice(0, limit);
Param.str({ name: "pod", complete: firstFew });
declare const cli: CliParser<unknown>;
const current: Completer = released;
export const back: Released = wrapped;
expectType<readonly string[]>(await current("a"));
expectType<readonly string[] | undefined>(await named.complete?.("a"));
export const given: Parameters<Completer> = ["a"];
export const answer: ReturnType<Completer> = ["a"];
export const found: { value: string; description?: string }[] = await complete(cli, [""]);
export const made: Candidate = { value: "a" };

expectType<ValueParser<string>>(path({ extensions: [".json"] as const }));
// @ts-expect-error: is not assignable
path({ extensions: ".json" });
