import type { CliConfig, CommandConfig } from "../model/config.js";
import type { CliValidationErr } from "../model/errors.js";
import type { Command, Field, Program } from "../model/node.js";
import { ok } from "../model/result.js";
import { scanLine } from "../parse/pipeline.js";
import { splitLine } from "../text/split.js";

/** The first example that does not scan. Each comes with the path of the command that has it. */
export function checkExamples(
  config: CliConfig,
  examples: readonly [string, string[]][],
): CliValidationErr | undefined {
  const program: Program = { ...outline(config), config, builtIns: config.builtIns.map(wrap), plugins: [] };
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

function wrap<Config>(config: Config): Field<Config> {
  const parser = { type: "str", parse: ok };
  return {
    node: "field",
    config,
    parser,
    fallback: undefined,
    verbatim: true,
    implicit: undefined,
    complete: undefined,
  };
}

/** The scanner reads nothing but configs, so a command that parses and builds nothing will do. */
function outline(config: CommandConfig): Command {
  return {
    config,
    options: config.options.map(wrap),
    parameters: config.parameters.map(wrap),
    rest: config.rest && wrap(config.rest),
    subcommands: config.subcommands.map(outline),
    body: { node: "record", keys: [], inputs: [] },
    async: false,
    onError: undefined,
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
