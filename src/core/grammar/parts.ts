// What forms and groups have in common.
import { makeCommand } from "../builders/command.js";
import { makeParameter } from "../builders/fields/field.js";
import type { ParameterConfig } from "../model/config.js";
import { type DefinitionMistake, settingMistake } from "../model/mistake.js";
import type { Command, Field, Node } from "../model/node.js";
import { checkParameters } from "../validate/fields.js";
import { arg } from "../values/text.js";
import { NOT_PLAIN } from "./phrases.js";

/** A form or a group is flattened as a command is. */
export function makePart(body: Node, name: string): Command {
  return makeCommand(body, { name });
}

/** `subject` names the part. Its options are checked with those of the command that it is in. */
export function partMistake({ config }: Command, subject: string): DefinitionMistake | undefined {
  const foreign = config.subcommands.length > 0 || config.rest || config.unknown || config.grammar;
  return foreign ? settingMistake(subject, NOT_PLAIN) : (config.mistake ?? checkParameters(config.parameters));
}

/** The list that stands for the parts' parameters. It is secret if one is, as it may hold their words for a while. */
export function makeCollector(name: string, parts: readonly Command[]): Field<ParameterConfig> {
  const secret = parts.some(({ parameters }) => parameters.some(({ config }) => config.secret)) || undefined;
  const field = makeParameter(
    "parameter",
    "many",
    { ...arg, async: parts.some(({ async }) => async) },
    { name, secret },
  );
  field.config.collects = true;
  return field;
}
