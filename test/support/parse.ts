import { Cli } from "weaver-ts";

export const finish = (builder, settings = {}) =>
  Cli.assertValid(Cli.finish(builder, { name: "app", textStyle: "plain", ...settings }));

/** A string is split at its spaces. */
const words = (line) => (typeof line === "string" ? line.split(" ").filter(Boolean) : line);

export const parse = (cli, line, env = {}) => cli.parser(words(line), { env });

/** The parsed value. Throws the message if there is none. */
export function data(cli, line, env = {}) {
  const outcome = Cli.parseOrDisplayMessage(cli, words(line), { env });
  if (!outcome.ok) throw new Error(outcome.error);
  return outcome.value;
}

/** The kinds of the mistakes, or else the kind of the result. */
export function kinds(cli, line, env = {}) {
  const result = parse(cli, line, env);
  return result.errors?.map((error) => error.kind) ?? [result.kind];
}

export const message = (cli, line, env = {}) => Cli.parseOrDisplayMessage(cli, words(line), { env }).error;

export const bytes = (text) => new Uint8Array(Buffer.from(text, "latin1"));
