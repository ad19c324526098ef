import { promised } from "../model/casts.js";
import type { CommandConfig, OptionConfig, ParameterConfig } from "../model/config.js";
import type { DefinitionMistake } from "../model/errors.js";
import { isOption, label } from "../model/names.js";
import type { Command, CommandsNode, Field, Node } from "../model/node.js";
import { copyData } from "./field.js";

const DATA = new Set(["name", "description", "version", "authors"]);

/** Flattens a builder's tree into a command: its fields in the order written, and their config. */
export function makeCommand(body: Node, settings: object): Command {
  const options: Field<OptionConfig>[] = [];
  const parameters: Field<ParameterConfig>[] = [];
  let subcommands: CommandsNode | undefined;
  let mistake: DefinitionMistake | undefined;

  const visit = (node: Node): void => {
    mistake ??= node.mistake;
    if (node.node !== "field" && node.node !== "commands") {
      for (const input of node.inputs) visit(input);
      return;
    }
    mistake ??= orderMistake(node, subcommands, parameters.at(-1));
    if (node.node === "commands") subcommands = node;
    else if (isOption(node.config)) options.push(promised(node));
    else parameters.push(promised(node));
  };
  visit(body);

  const commands = subcommands?.commands ?? [];
  const config: Record<string, unknown> = {};
  copyData(settings, DATA, config);
  config.options = options.map((field) => field.config);
  config.subcommands = commands.map((command) => command.config);
  config.subcommandRequired = subcommands?.required ?? false;
  config.parameters = parameters.map((field) => field.config);
  if (mistake) config.mistake = mistake;
  return { config: promised<CommandConfig>(config), body, options, parameters, subcommands: commands };
}

/** The order that the types enforce, for callers without them. */
function orderMistake(
  node: Field | CommandsNode,
  subcommands: CommandsNode | undefined,
  parameter: Field<ParameterConfig> | undefined,
): DefinitionMistake | undefined {
  const isParameter = node.node === "field" && !isOption(node.config);
  const blocker = isParameter ? parameter?.config.plurality === "many" && parameter : (parameter ?? subcommands);
  return blocker ? { kind: "FieldsOutOfOrder", name: describe(node), detail: describe(blocker) } : undefined;
}

function describe(node: Field | CommandsNode): string {
  return node.node === "field" ? label(node.config) : "a subcommand field";
}
