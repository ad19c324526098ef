import assert from "node:assert/strict";
import { type AnyBuilder, type ArgExtractErr, Cli, type CliSettings, type Env } from "weaver-ts";

type Same<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;

/** `exactly<T>()(value, expected)` compiles only if the value's type is T, neither wider nor `any`. */
export const exactly =
  <T>() =>
  <Actual>(actual: Actual, expected: Same<Actual, T> extends true ? T : never): void =>
    assert.deepEqual(actual, expected);

export const words = (line: string): string[] => line.split(" ").filter(Boolean);

type Root = Partial<CliSettings>;

export function finish<T>(builder: AnyBuilder<T>, root: Root = {}) {
  const settings: CliSettings = { name: "app", ...root };
  return Cli.assertValid(Cli.finish(builder, settings));
}

export function parse<T>(builder: AnyBuilder<T>, line = "", root: Root = {}, env: Env = {}): T {
  const outcome = Cli.parseOrDisplayMessage(finish(builder, root), words(line), { env });
  if (!outcome.ok) throw new Error(outcome.error);
  return outcome.value;
}

/** The help or the error that a line gives. */
export function shown(builder: AnyBuilder, line: string, root: Root = {}, env: Env = {}): string {
  const outcome = Cli.parseOrDisplayMessage(finish(builder, root), words(line), { env });
  if (outcome.ok) throw new Error(`Nothing was shown for: ${line}`);
  return outcome.error;
}

/** The first mistake in a line. */
export function mistake(builder: AnyBuilder, line: string): ArgExtractErr {
  const result = finish(builder).parser(words(line), { env: {} });
  if (result.kind !== "IncorrectUsage") throw new Error(`No mistake was found in: ${line}`);
  return result.errors[0];
}
