import type { CliParser } from "../index.js";
import {
  type Command,
  commandSpellings,
  type Field,
  isOption,
  label,
  type Program,
  singleQuote,
  spellings,
  toProgram,
} from "../inside.js";
import { bashAround } from "./bash.js";
import { isRuledOut } from "./exclusions.js";
import { candidate, commandOffers, fixedValues, mostUses, shellPaths } from "./offers.js";
import { functionName } from "./protocol.js";
import { standaloneScanner } from "./standalone-scanner.js";

/**
 * A bash script that completes without starting the program. It holds the definition as it is now, so `complete`
 * callbacks and argument files have no part in it.
 */
export function standaloneBash(cli: CliParser<unknown>): string {
  const program = toProgram(cli);
  const name = functionName(program.config.name);
  const { fields, commands } = tables(program);
  const lookUp = (suffix: string, about: string, rows: readonly string[]): string =>
    `# ${about}\n${name}_${suffix}() {\n  case $1 in\n${rows.map((row, id) => `    ${id}) ${row} ;;\n`).join("")}  esac\n}`;
  return bashAround(
    program.config.name,
    [
      // Quoted text is meant as text, whatever it looks like.
      "# shellcheck disable=SC2016,SC1003,SC1112,SC2088",
      lookUp("field", "Describes the option or parameter with a number.", fields),
      "# shellcheck disable=SC2016,SC1003,SC1112,SC2088",
      lookUp("command", "Describes the command with a number.", commands),
      standaloneScanner(name),
    ].join("\n"),
  );
}

const list = (values: readonly string[]): string => `(${values.map(singleQuote).join(" ")})`;

/** The assignments that describe each field and each command, by number. */
function tables(program: Program): { fields: string[]; commands: string[] } {
  const fields: string[] = [];
  const commands: string[] = [];
  const number = (added: readonly Field[]): [Field, number][] =>
    added.map((field) => [field, fields.push(describeField(field, program)) - 1]);
  const ids = (numbered: readonly [Field, number][]): string => `(${numbered.map(([, id]) => id).join(" ")})`;

  const visit = (command: Command, above: Inherited): number => {
    const id = commands.push("") - 1;
    const { config } = command;
    const own: Inherited = {
      path: [...above.path, command],
      options: [...above.options, ...number(command.options)],
      parameters: [...number(command.parameters), ...above.parameters],
      rest: command.rest ? number([command.rest]) : above.rest,
    };
    const children = command.subcommands.map((child) => ({ child: child.config, id: visit(child, own) }));
    const offers = commandOffers(config).flatMap(([first]) => (first ? [first.value, first.description ?? ""] : []));
    commands[id] = [
      `scope=${ids(own.options)}`,
      `parameters=${ids(config.subcommandRequired ? [] : own.parameters)}`,
      `rest=${singleQuote(own.rest.map(([, id]) => id).join(""))}`,
      `children=${list(children.flatMap(({ child, id }) => commandSpellings(child).flatMap((name) => [name, `${id}`])))}`,
      `standby=${singleQuote(`${children.find(({ child }) => child.name === config.defaultSubcommand)?.id ?? ""}`)}`,
      `listed=${list(offers)}`,
      `clashes=${singleQuote(clashes(own))}`,
    ].join(" ");
    return id;
  };
  visit(program, { path: [], options: number(program.builtIns), parameters: [], rest: [] });
  return { fields, commands };
}

/** What a command has, with what it gets from those above it. */
interface Inherited {
  readonly path: readonly Command[];
  readonly options: readonly [Field, number][];
  readonly parameters: readonly [Field, number][];
  readonly rest: readonly [Field, number][];
}

/** The pairs `given:other` in which one option rules out another. */
function clashes({ path, options }: Inherited): string {
  const configs = path.map(({ config }) => config).filter(({ optionSets, rules }) => optionSets || rules);
  if (configs.length === 0) return "";
  const pairs = options.flatMap(([given, a]) =>
    options.flatMap(([other, b]) =>
      isRuledOut(configs, new Set([label(given.config)]), label(other.config)) ? `${a}:${b}` : [],
    ),
  );
  return ` ${pairs.join(" ")} `;
}

function describeField({ config, complete }: Field, program: Program): string {
  const option = isOption(config) ? config : undefined;
  const parameter = isOption(config) ? undefined : config;
  const most = option ? mostUses(option) : config.plurality === "many" ? Number.POSITIVE_INFINITY : 1;
  const takes = config.kind !== "option" ? "" : config.implicitText === undefined ? "next" : "attached";
  return [
    `names=${list(option ? spellings(option, program.config.extraPrefixes) : [])}`,
    `offered=${list(option && !option.hidden ? spellings({ ...option, aliases: undefined }) : [])}`,
    `about=${singleQuote(candidate("", config.help).description ?? "")}`,
    `takes=${singleQuote(takes)}`,
    `most=${Math.min(most, 1e9)}`,
    `choices=${list(fixedValues(config))}`,
    `separator=${singleQuote(config.separator ?? "")}`,
    `files=${singleQuote(shellPaths(config, complete !== undefined) ?? "")}`,
    `closing=${singleQuote(parameter?.keyword ?? "")}`,
    `ends=${singleQuote(parameter?.endOfOptions ? "1" : "")}`,
  ].join(" ");
}
