import type { CommandConfig, OptionConfig, OptionSetConfig, ParameterConfig, RuleConfig } from "../model/config.js";
import { type DefinitionMistake, settingMistake } from "../model/mistake.js";
import { isOption, label } from "../model/names.js";
import type { Command, CommandsNode, Field, GrammarNode, Node } from "../model/node.js";
import { A_COMMAND, REST_TWICE, THE_COMMAND, UNKNOWN_TWICE } from "../text/phrases/definition.js";
import { settleNames } from "./name.js";
import { setConfig } from "./option-sets.js";
import { type CopyTable, copySettings, type Draft } from "./settings/copy.js";
import type { SubcommandSettings } from "./settings/types.js";

/** What a setting and a member of the config have the same name for. */
type Copied = Pick<CommandConfig, keyof SubcommandSettings & keyof CommandConfig>;

const COPIED: CopyTable<Copied> = {
  name: true,
  description: true,
  aliases: true,
  formerly: true,
  unlisted: true,
  hidden: true,
  deprecated: true,
  group: true,
  fuzzy: true,
  banner: true,
  footer: true,
  examples: true,
  helpOnEmpty: true,
};

/** Flattens a builder's tree into a command: its fields in the order written, and their config. */
export function makeCommand(body: Node, settings: SubcommandSettings): Command {
  const options: Field<OptionConfig>[] = [];
  const parameters: Field<ParameterConfig>[] = [];
  const optionSets: OptionSetConfig[] = [];
  const rules: RuleConfig[] = [];
  let grammar: GrammarNode[] | undefined;
  let rest: Field<ParameterConfig> | undefined;
  let unknown: Field<ParameterConfig> | undefined;
  let commands: CommandsNode | undefined;
  let mistake: DefinitionMistake | undefined;
  let async = false;

  const addParameter = (field: Field<ParameterConfig>): void => {
    const { config } = field;
    if (config.unknown) {
      if (unknown) mistake ??= settingMistake(label(config), UNKNOWN_TWICE);
      unknown = field;
    } else if (config.kind === "rest") {
      if (rest) mistake ??= settingMistake(label(config), REST_TWICE);
      rest = field;
    }
    // A list's closing keyword may be written again, as it is read: `listUntil`, then `keyword`.
    else if (config.kind !== "keyword" || parameters.at(-2)?.config.keyword !== config.name) parameters.push(field);
  };
  const addField = (field: Field): void => {
    async ||= field.parser.async === true;
    if (isOptionField(field)) options.push(field);
    else if (isParameterField(field)) addParameter(field);
  };
  const visit = (node: Node, inSet: boolean): void => {
    mistake ??= node.mistake;
    if (node.node === "field" || node.node === "commands") {
      mistake ??= orderMistake(node, commands, parameters.at(-1));
      if (node.node === "field") addField(node);
      else commands = node;
      return;
    }
    if (node.node === "grammar") {
      grammar = [...(grammar ?? []), node];
      mistake ??= node.follows?.(parameters);
      if (!node.config.starts) visit(node.field, inSet);
      for (const field of node.parts.flatMap((part) => part.options)) addField(field);
      return;
    }
    if (node.node === "set" && !inSet) optionSets.push(setConfig(node));
    for (const input of node.inputs) visit(input, inSet || node.node === "set");
    if (node.node === "rules") rules.push(...node.rules.map((rule) => rule.config));
  };
  visit(body, false);

  const subcommands = commands?.commands ?? [];
  const config: Draft<CommandConfig> = {
    name: settings.name,
    options: options.map((field) => field.config),
    subcommands: subcommands.map((command) => command.config),
    subcommandRequired: commands?.required ?? false,
    parameters: parameters.map((field) => field.config),
  };
  const problem = copySettings<Copied>(settings, COPIED, config);
  if (problem) mistake ??= settingMistake(THE_COMMAND, problem);
  const misnamed = settleNames(config, false);
  mistake ??= misnamed;
  if (unknown) config.unknown = unknown.config;
  if (commands?.default !== undefined) config.defaultSubcommand = commands.default;
  if (rest) config.rest = rest.config;
  if (optionSets.length > 0) config.optionSets = optionSets;
  if (rules.length > 0) config.rules = rules;
  if (grammar) config.grammar = grammar.map((node) => node.config);
  if (mistake) config.mistake = mistake;
  async ||= subcommands.some((command) => command.async);
  const { onError, onHelp } = settings;
  return { config, body, options, parameters, rest, unknown, subcommands, grammar, async, onError, onHelp };
}

const NONE: readonly never[] = Object.freeze([]);
const NO_FIELDS: Node = { node: "record", keys: NONE, inputs: NONE };

/** What stands for a lazy command. A start may make hundreds, so it skips the walk of `makeCommand`. */
export function makeListing(settings: SubcommandSettings, make: () => unknown, async: boolean): Command {
  const config: Draft<CommandConfig> = {
    name: settings.name,
    options: NONE,
    subcommands: NONE,
    subcommandRequired: false,
    parameters: NONE,
    lazy: true,
  };
  const problem = copySettings<Copied>(settings, COPIED, config);
  const misnamed = settleNames(config, false);
  const mistake = problem ? settingMistake(THE_COMMAND, problem) : misnamed;
  if (mistake) config.mistake = mistake;
  return {
    config,
    body: NO_FIELDS,
    options: NONE,
    parameters: NONE,
    rest: undefined,
    subcommands: NONE,
    async,
    onError: undefined,
    lazy: { make },
  };
}

const isOptionField = (field: Field): field is Field<OptionConfig> => isOption(field.config);
const isParameterField = (field: Field): field is Field<ParameterConfig> => !isOption(field.config);

/** The order that the types enforce, for callers without them. */
function orderMistake(
  node: Field | CommandsNode,
  commands: CommandsNode | undefined,
  parameter: Field<ParameterConfig> | undefined,
): DefinitionMistake | undefined {
  const config: Partial<OptionConfig | ParameterConfig> & { beforeCommand?: boolean } =
    node.node === "field" ? node.config : {};
  const last = parameter?.config;
  let blocker: Field | CommandsNode | undefined = parameter ?? commands;
  // The parameters of `SubCmd.after` are a part of their subcommand field.
  if (node.node === "commands" || config.beforeCommand) blocker = last?.beforeCommand ? commands : blocker;
  else if (config.kind === "parameter" || config.kind === "keyword") {
    blocker = last?.plurality === "many" && (last.keyword ?? last.ends) === undefined ? parameter : undefined;
    if (commands?.chained) blocker = commands;
  }
  return blocker ? { kind: "FieldsOutOfOrder", name: describe(node), detail: describe(blocker) } : undefined;
}

function describe(node: Field | CommandsNode): string {
  return node.node === "field" ? label(node.config) : A_COMMAND;
}
