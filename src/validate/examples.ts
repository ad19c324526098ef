import { promised } from "../model/casts.js";
import type { CliConfig, CommandConfig } from "../model/config.js";
import type { CliValidationErr } from "../model/errors.js";
import type { Program } from "../model/node.js";
import { scanLine } from "../parse/pipeline.js";
import { splitLine } from "../text/split.js";

/** The first example that does not scan. Each comes with the path of the command that has it. */
export function checkExamples(
  config: CliConfig,
  examples: readonly [string, string[]][],
): CliValidationErr | undefined {
  const program = promised<Program>({ ...outline(config), builtIns: config.builtIns.map(wrap), plugins: [] });
  for (const [name, subcommandPath] of examples) {
    const words = ownWords(name, config.name);
    if (!words) return { kind: "InvalidExample", name, subcommandPath };
    const [cause] = scanLine(program, words).found.errors;
    // What an argument file holds is not known here.
    const afterFile = words.slice(0, (cause?.index ?? 0) + 1).some((word) => word[0] === "@");
    if (cause && !afterFile) return { kind: "InvalidExample", name, subcommandPath, cause };
  }
  return undefined;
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
