import { promised } from "../model/casts.js";
import type { CliConfig, CommandConfig } from "../model/config.js";
import type { CliValidationErr } from "../model/errors.js";
import type { Program } from "../model/node.js";
import { scanLine } from "../parse/pipeline.js";
import { splitLine } from "../text/split.js";

/** Gives a function that says why an example does not scan. */
export function exampleChecker(
  config: CliConfig,
): (line: string) => Omit<CliValidationErr, "subcommandPath"> | undefined {
  let program: Program | undefined;
  return (line) => {
    program ??= promised<Program>({ ...outline(config), builtIns: config.builtIns.map(wrap), plugins: [] });
    const words = ownWords(line, config.name);
    const cause = words && scanLine(program, words).errors[0];
    // What an argument file holds is not known here.
    if (words && (!cause || words.slice(0, (cause.index ?? 0) + 1).some((word) => word[0] === "@"))) return undefined;
    return cause ? { kind: "InvalidExample", name: line, cause } : { kind: "InvalidExample", name: line };
  };
}

const wrap = (config: unknown): object => ({ config });

/** The scanner reads nothing but configs, so this is all of a program that it needs. */
function outline(config: CommandConfig): object {
  return {
    config,
    options: config.options.map(wrap),
    parameters: config.parameters.map(wrap),
    rest: config.rest && wrap(config.rest),
    subcommands: config.subcommands.map(outline),
  };
}

/** The words that a shell would hand the program: those after its name, up to a pipe or a redirection. */
function ownWords(line: string, program: string): string[] | undefined {
  const { words, unclosed } = splitLine(line.replace(/\\\n|\\./g, (escaped) => (escaped[1] === "\n" ? " " : "_")));
  if (unclosed) return undefined;
  const own = words.slice(words.findIndex(({ text }) => text === program) + 1);
  const end = own.findIndex(({ text, quoted }) => !quoted && /^\d?[|&;<>]/.test(text));
  return own.slice(0, end < 0 ? undefined : end).map(({ text }) => text);
}
