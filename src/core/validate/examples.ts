import type { CliConfig, CommandConfig } from "../model/config.js";
import type { ArgExtractErr, CliValidationErr } from "../model/errors.js";
import { commandsAlong } from "../model/names.js";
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
    if (cause && isCertain(cause, words, config)) return { kind: "InvalidExample", name, subcommandPath, cause };
  }
  return undefined;
}

/** Whether a mistake stays one whatever an argument file holds, a stand-in means, or a parser refuses. */
function isCertain(error: ArgExtractErr, words: string[], config: CliConfig): boolean {
  const { kind, index = 0, subcommandPath = [] } = error;
  // Only its plugin can read a dialect.
  if (config.dialect) return false;
  // A config cannot read forms, groups or chains, so only an option that no command has is sure to be wrong.
  if (hasGrammar(config) && !(kind === "UnrecognizedLongArg" && !error.belongsTo)) return false;
  if (words.slice(0, index + 1).some((word) => word[0] === "@")) return false;
  const needsName = kind === "UnrecognizedSubcommand" || kind === "InvalidParamValue";
  if (needsName && /^[<$`]/.test(words[index] ?? "")) return false;
  // No parser runs, so the end of a `listWhile` is unknown. That matters if a keyword or the end of options follows.
  const parameters = commandsAlong(config, subcommandPath).flatMap((each) => each.parameters);
  return !(
    parameters.some(({ ends }) => ends === "refused") &&
    parameters.some((each) => each.endOfOptions || each.kind === "keyword")
  );
}

function hasGrammar({ grammar, subcommands }: CommandConfig): boolean {
  return grammar !== undefined || subcommands.some(hasGrammar);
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

/** An example is only scanned, so a command that accepts every value and builds nothing will do. */
function outline(config: CommandConfig): Command {
  return {
    config,
    options: config.options.map(wrap),
    parameters: config.parameters.map(wrap),
    rest: config.rest && wrap(config.rest),
    unknown: config.unknown && wrap(config.unknown),
    subcommands: config.subcommands.map(outline),
    body: { node: "record", keys: [], inputs: [] },
    async: false,
    onError: undefined,
  };
}

/** What is one word whatever it holds: `$(command)`, `<(command)`, a command in backticks, `${name}` or `<placeholder>`. */
const STAND_IN = /[$<]\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)|`[^`]*`|\$\{[^{}]*\}|<(?!\s)[^<>"']+(?<![\s&]|\s\d)>/g;

/** The words that a shell would hand the program: those after its name, up to a pipe or a redirection. */
function ownWords(line: string, program: string): string[] | undefined {
  const held: string[] = [];
  const plain = line
    .replace(/\\\n|\\.|\0/g, (escaped) => (escaped[1] === "\n" ? " " : "_"))
    .replace(STAND_IN, (standIn) => `\0${held.push(standIn) - 1}\0`);
  const { words, unclosed } = splitLine(plain);
  if (unclosed) return undefined;
  const start = words.findIndex(({ text }) => text === program);
  // The program may be the command that is substituted, as in `cd $(app path)`.
  const inner = start < 0 && held.find((text) => /^(.\(|`)/.test(text) && text.split(/[\s()`]/).includes(program));
  if (inner) return ownWords(inner.replace(/^(.\(|`)|.$/g, ""), program);
  const own = words.slice(start + 1);
  const end = own.findIndex(({ text, quoted }) => !quoted && /^\d?[|&;<>]/.test(text));
  return own
    .slice(0, end < 0 ? undefined : end)
    .map(({ text }) => text.replace(/\0(\d+)\0/g, (_, at) => held[at] ?? ""));
}
