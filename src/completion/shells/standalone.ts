import type { CliConfig, CliParser } from "../../index.js";
import {
  buildCommands,
  type Command,
  type Field,
  isOption,
  label,
  outlookAt,
  own,
  type SchemaParser,
  spellingsOf,
  toProgram,
  traitsOf,
} from "../../inside.js";
import {
  asOffered,
  candidate,
  commandOffers,
  fixedValues,
  forWord,
  mostUses,
  optionOffers,
  shellPaths,
} from "../offers.js";
import { isRuledOut } from "../plan/exclusions.js";
import { functionName, singleQuote } from "../protocol.js";
import { bashAround } from "./bash.js";
import { needsOf, standaloneGrammar, turnsOf } from "./standalone-grammar.js";
import { standaloneScanner } from "./standalone-scanner.js";

/**
 * A bash script that completes without starting the program. It holds the definition as it is now, so `complete`
 * callbacks and argument files have no part in it.
 */
export function standaloneBash(cli: CliParser<unknown>): string {
  buildCommands(cli);
  const { fields, commands } = tables(cli);
  const name = functionName(cli.config.name);
  const lookUp = (suffix: string, about: string, rows: readonly string[]): string =>
    `# ${about}\n${name}_${suffix}() {\n  case $1 in\n${rows.map((row, id) => `    ${id}) ${row} ;;\n`).join("")}  esac\n}`;
  return bashAround(
    cli.config.name,
    [
      // Quoted text is meant as text, whatever it looks like.
      "# shellcheck disable=SC2016,SC1003,SC1112,SC2088",
      lookUp("field", "Describes the option or parameter with a number.", fields),
      "# shellcheck disable=SC2016,SC1003,SC1112,SC2088",
      lookUp("command", "Describes the command with a number.", commands),
      standaloneGrammar(name),
      standaloneScanner(name, cli.config),
    ].join("\n"),
  );
}

const list = (values: readonly string[]): string => `(${values.map(singleQuote).join(" ")})`;

/** The assignments that describe each field and each command, by number. */
function tables(cli: CliParser<unknown>): { fields: string[]; commands: string[] } {
  const program = toProgram(cli);
  const fields: string[] = [];
  const commands: string[] = [];
  const optionsOf: Inherited["options"][] = [];
  const number = (added: readonly Field[]): [Field, number][] =>
    added.map((field) => {
      const id = fields.length;
      fields.push(...describeField(field, id, program.config));
      return [field, id];
    });
  const ids = (numbered: readonly [Field, number][]): string => `(${numbered.map(([, id]) => id).join(" ")})`;

  /** A later assignment in a row replaces an earlier one. */
  const amendForGrammar = ({ grammar = [] }: Command, own: Inherited): void => {
    for (const { config, parts, field } of grammar) {
      const members = own.options.filter(([option]) =>
        parts.some(({ options }) => options.some((it) => it === option)),
      );
      const renews = config.kind === "many" ? ` renews=${ids(members)}` : "";
      const opener = members.find(([option]) => label(option.config) === config.starts);
      const list = own.parameters.find(([parameter]) => parameter === field);
      if (opener) fields[opener[1]] += `${renews} most=${1e9}`;
      if (!list) continue;
      const turns = turnsOf(
        config,
        parts.map(({ parameters }) => number(parameters)),
      );
      fields[list[1]] += `${renews} ${turns}`;
    }
  };

  const visit = (command: Command, above: Inherited, chain?: number): number => {
    const id = commands.push("") - 1;
    const { config } = command;
    const before = number(command.parameters.filter(({ config }) => config.beforeCommand));
    const own: Inherited = {
      path: [...above.path, command],
      options: [...above.options, ...number(command.options)],
      parameters: [...number(command.parameters.filter(({ config }) => !config.beforeCommand)), ...above.parameters],
      rest: command.rest ? number([command.rest]) : above.rest,
      unknown: command.unknown ? number([command.unknown]) : above.unknown,
    };
    optionsOf[id] = own.options;
    amendForGrammar(command, own);
    const chains = config.grammar?.some(({ kind }) => kind === "chain") ? id : undefined;
    const children = command.subcommands.map((child) => ({ child: child.config, id: visit(child, own, chains) }));
    const standby = children.find(({ child }) => child.name === config.defaultSubcommand)?.id;
    // The options of a default subcommand are valid before it is entered.
    if (standby !== undefined) optionsOf[id] = optionsOf[standby] ?? [];
    const names = validNames(cli, own.path, optionsOf[id]);
    const called = children.flatMap(({ child, id }) => spellingsOf(child).accepted.flatMap((name) => [name, `${id}`]));
    const offers = commandOffers(config).flatMap(([first]) => (first ? [first.value, first.description ?? ""] : []));
    commands[id] = [
      `scope=(${[...new Set(names.map(([, id]) => id))].join(" ")})`,
      `names=${singleQuote(` ${names.map((pair) => pair.join("=")).join(" ")} `)}`,
      `before=${ids(before)}`,
      `parameters=${ids(config.subcommandRequired ? [] : [...own.parameters, ...own.unknown])}`,
      `rest=${singleQuote(own.rest.map(([, id]) => id).join(""))}`,
      `children=${list(called)}`,
      `external=${singleQuote(`${children.find(({ child }) => child.external)?.id ?? ""}`)}`,
      `standby=${singleQuote(`${standby ?? ""}`)}`,
      `listed=${list(offers)}`,
      `clashes=${singleQuote(clashes(own))}`,
      chain === undefined
        ? "chain=''"
        : `chain=${chain} fresh=${ids(own.options.slice(above.options.length))} ${needsOf(command)}`,
    ].join(" ");
    return id;
  };
  visit(program, { path: [], options: number(program.builtIns), parameters: [], rest: [], unknown: [] });
  return { fields, commands };
}

/** Each spelling that is valid in a command, with its option's number. The scanner settles `local` and `shadows`. */
function validNames(
  cli: CliParser<unknown>,
  path: readonly Command[],
  options: Inherited["options"],
): [string, number][] {
  const numbers = new Map(options);
  return [...outlookAt(cli, path.slice(1)).options].map(([name, { field }]) => [name, numbers.get(field) ?? 0]);
}

/** What a command has, with what it gets from those above it. */
interface Inherited {
  readonly path: readonly Command[];
  readonly options: readonly [Field, number][];
  readonly parameters: readonly [Field, number][];
  readonly rest: readonly [Field, number][];
  readonly unknown: readonly [Field, number][];
}

/** The pairs `given:other` in which one option rules out another. */
function clashes({ path, options }: Inherited): string {
  // What a group allows depends on more than one other option.
  const configs = path
    .map(({ config }) => ({ ...config, grammar: config.grammar?.filter(({ kind }) => kind === "oneOf") ?? [] }))
    .filter(({ optionSets, rules, grammar }) => optionSets || rules || grammar.length > 0);
  if (configs.length === 0) return "";
  const pairs = options.flatMap(([given, a]) =>
    options.flatMap(([other, b]) =>
      isRuledOut(configs, new Set([label(given.config)]), label(other.config)) ? `${a}:${b}` : [],
    ),
  );
  return ` ${pairs.join(" ")} `;
}

/** What separates the paths in one word, if the parser takes several. */
function dividerOf(parser: SchemaParser<unknown>): string {
  const { pathStart } = own(parser);
  return [":", ";"].find((mark) => pathStart?.(`a${mark}`) === 2) ?? "";
}

/** A field's row, which is also that of its value's first word, and a row for each further word of a tuple. */
function describeField({ config: whole, complete, parser }: Field, id: number, root: CliConfig): string[] {
  const option = isOption(whole) ? whole : undefined;
  const parameter = isOption(whole) ? undefined : whole;
  const most = option ? mostUses(option, root.repeat) : whole.plurality === "many" ? 1e9 : 1;
  const takes = whole.kind !== "option" ? "" : whole.implicitText === undefined ? "next" : "attached";
  const [main = [], all = []] = option
    ? optionOffers(option).map((names) => names.map((name) => asOffered(option, name)))
    : [];
  const negations = option ? spellingsOf(option, root.extraPrefixes).negations : [];
  const extent = option?.variadic ? "variadic" : option?.detached ? "detached" : (parameter?.ends ?? "");
  const parts = (option?.tuple ?? [whole]).map((_, part) => id + part);
  return parts.map((row) => {
    const config = forWord(whole, row - id);
    const choices = fixedValues(config);
    // Without the parser, only choices and numbers show which word a list refuses.
    const accepts = extent !== "refused" ? "" : config.choices ? "choice" : traitsOf(parser).numeric ? "number" : "";
    return [
      `offered=${list(main)}`,
      `aliases=${list(all.filter((name) => !main.includes(name)))}`,
      `negations=${singleQuote(` ${negations.join(" ")} `)}`,
      `about=${singleQuote(candidate("", config.help).description ?? "")}`,
      `takes=${singleQuote(takes)}`,
      `parts=(${parts.join(" ")})`,
      `finishes=${singleQuote(row === parts.at(-1) ? `${id}` : "")}`,
      `extent=${singleQuote(extent)}`,
      `accepts=${singleQuote(accepts)}`,
      `most=${Math.min(most, 1e9)}`,
      `min=${config.min ?? 0}`,
      `max=${Math.min(config.max ?? 1e9, 1e9)}`,
      `choices=${list(choices.flatMap(({ value, description = "" }) => [value, description]))}`,
      `separator=${singleQuote(config.separator ?? "")}`,
      `files=${singleQuote(shellPaths(config, complete !== undefined) ?? "")}`,
      `declared=${singleQuote(config.paths ? "1" : "")}`,
      `endings=${singleQuote(config.extensions?.join("/") ?? "")}`,
      `divider=${singleQuote(dividerOf(own(parser).tuple?.parts[row - id] ?? parser))}`,
      `closing=${singleQuote(parameter?.keyword ?? "")}`,
      `ends=${singleQuote(config.endOfOptions ? "1" : "")}`,
      "turns=() renews=()",
    ].join(" ");
  });
}
