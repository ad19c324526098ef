import assert from "node:assert/strict";
import { Writable } from "node:stream";
import { type AnyBuilder, Cli, type CliSettings, type Env } from "weaver-ts";

type Same<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;

/** `exactly<T>()(value, expected)` compiles only if the value's type is T, neither wider nor `any`. */
export const exactly =
  <T>() =>
  <Actual>(actual: Actual, expected: Same<Actual, T> extends true ? T : never): void =>
    assert.deepEqual(actual, expected);

export const words = (line: string): string[] => line.split(" ").filter(Boolean);

export function parse<T>(builder: AnyBuilder<T>, line = "", root: Partial<CliSettings> = {}, env: Env = {}): T {
  const settings: CliSettings = { name: "app", ...root };
  const outcome = Cli.parseOrDisplayMessage(Cli.finish(builder, settings), words(line), { env });
  if (!outcome.ok) throw new Error(outcome.error);
  return outcome.value;
}

/** A stream that keeps what is written to it. */
export class Sink extends Writable {
  text = "";
  override _write(chunk: unknown, _encoding: string, done: () => void): void {
    this.text += String(chunk);
    done();
  }
}
