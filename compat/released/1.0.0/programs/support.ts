import assert from "node:assert/strict";
import { type AnyBuilder, Cli, type CliParser, type Env } from "weaver-ts";

type Same<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;

/** `exactly<T>()(value, expected)` compiles only if the value's type is T, neither wider nor `any`. */
export const exactly =
  <T>() =>
  <Actual>(actual: Actual, expected: Same<Actual, T> extends true ? T : never): void =>
    assert.deepEqual(actual, expected);

export function app<T>(builder: AnyBuilder<T>): CliParser<T> {
  return Cli.assertValid(Cli.finish(builder, { name: "app" }));
}

export const words = (line: string): string[] => line.split(" ").filter(Boolean);

export function parse<T>(builder: AnyBuilder<T>, line = "", env: Env = {}): T {
  const outcome = Cli.parseOrDisplayMessage(app(builder), words(line), { env });
  if (!outcome.ok) throw new Error(outcome.error);
  return outcome.value;
}
