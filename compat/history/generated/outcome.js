// What a program sees of a parse. Messages and warnings are left out, since they may be reworded or added.

/** A value without what two copies of the library cannot share: their functions. */
export function plain(value) {
  if (typeof value === "function") return "function";
  if (value instanceof URL) return { url: value.href };
  if (Array.isArray(value)) return value.map(plain);
  if (value?.constructor !== Object) return value;
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, plain(member)]));
}

/** A word of an input is text, or the numbers of its bytes. */
const toArg = (word) => (Array.isArray(word) ? Uint8Array.from(word) : word);

/** Parses a line with the result of `Cli.finish`. */
export async function outcome({ Cli }, finished, { line, env = {}, async }) {
  const cli = Cli.assertValid(finished);
  if (async) {
    const { ok, value, error, exitCode } = await Cli.parseAsync(cli, line.map(toArg), { env });
    return ok ? { value: plain(value) } : exitCode === 0 ? { shown: true } : { refused: error };
  }
  const { kind, data, errors, subcommandPath, text } = cli.parser(line.map(toArg), { env });
  if (kind === "SuccessfullyParsed") return { value: plain(data) };
  if (kind === "IncorrectUsage") return { refused: errors.map((error) => cli.formatError(error)).join("\n") };
  return { shown: kind, subcommandPath, text };
}
