import { promised } from "../model/casts.js";
import type { CommandConfig, OptionConfig, OptionSetConfig, ParameterConfig, RuleConfig } from "../model/config.js";
import { type DefinitionMistake, settingMistake } from "../model/errors.js";
import { isOption, label } from "../model/names.js";
import type { Command, CommandsNode, Field, Node } from "../model/node.js";
import { A_COMMAND, REST_TWICE } from "../text/phrases/definition.js";
import { copyData } from "./field.js";
import { setConfig } from "./option-sets.js";
import type { CommandSettings } from "./settings.js";

const DATA = new Set(
  "name description version authors aliases hidden deprecated group fuzzy banner footer examples helpOnEmpty extraPrefixes layout".split(
    " ",
  ),
);

/** Flattens a builder's tree into a command: its fields in the order written, and their config. */
export function makeCommand(body: Node, settings: Pick<CommandSettings, "onError">): Command {
  const options: Field<OptionConfig>[] = [];
  const parameters: Field<ParameterConfig>[] = [];
  const optionSets: OptionSetConfig[] = [];
  const rules: RuleConfig[] = [];
  let rest: Field<ParameterConfig> | undefined;
  let commands: CommandsNode | undefined;
  let mistake: DefinitionMistake | undefined;
  let async = false;

  const addField = (field: Field): void => {
    const { config } = field;
    async ||= field.parser.async === true;
    if (isOption(config)) options.push(promised(field));
    else if (config.kind === "rest") {
      if (rest) mistake ??= settingMistake(label(config), REST_TWICE);
      rest = promised(field);
    }
    // A list's closing keyword may be written again, as it is read: `listUntil`, then `keyword`.
    else if (config.kind !== "keyword" || parameters.at(-2)?.config.keyword !== config.name) {
      parameters.push(promised(field));
    }
  };
  const visit = (node: Node, inSet: boolean): void => {
    mistake ??= node.mistake;
    if (node.node === "field" || node.node === "commands") {
      mistake ??= orderMistake(node, commands, parameters.at(-1));
      if (node.node === "field") addField(node);
      else commands = node;
      return;
    }
    if (node.node === "set" && !inSet) optionSets.push(setConfig(node));
    for (const input of node.inputs) visit(input, inSet || node.node === "set");
    if (node.node === "rules") rules.push(...node.rules.map((rule) => rule.config));
  };
  visit(body, false);

  const subcommands = commands?.commands ?? [];
  const config: Record<string, unknown> = {};
  const problem = copyData(settings, DATA, config);
  if (problem) mistake ??= settingMistake("the command", problem);
  config.options = options.map((field) => field.config);
  config.subcommands = subcommands.map((command) => command.config);
  config.subcommandRequired = commands?.required ?? false;
  config.parameters = parameters.map((field) => field.config);
  if (commands?.default !== undefined) config.defaultSubcommand = commands.default;
  if (rest) config.rest = rest.config;
  if (optionSets.length > 0) config.optionSets = optionSets;
  if (rules.length > 0) config.rules = rules;
  if (mistake) config.mistake = mistake;
  async ||= subcommands.some((command) => command.async);
  const { onError } = settings;
  return { config: promised<CommandConfig>(config), body, options, parameters, rest, subcommands, async, onError };
}

/** The order that the types enforce, for callers without them. */
function orderMistake(
  node: Field | CommandsNode,
  commands: CommandsNode | undefined,
  parameter: Field<ParameterConfig> | undefined,
): DefinitionMistake | undefined {
  const kind = node.node === "field" && node.config.kind;
  const endless = parameter?.config.plurality === "many" && parameter.config.keyword === undefined && parameter;
  const blocker = kind === "parameter" || kind === "keyword" ? endless : (parameter ?? commands);
  return blocker ? { kind: "FieldsOutOfOrder", name: describe(node), detail: describe(blocker) } : undefined;
}

function describe(node: Field | CommandsNode): string {
  return node.node === "field" ? label(node.config) : A_COMMAND;
}
