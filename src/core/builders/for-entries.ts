// The builders that only the other entries make.

import type { Action, AnyBuilder, CliBuilder, GetOptionsAction } from "../model/builder.js";
import { toBuilder } from "../model/casts.js";
import type { OptionConfig, Plurality } from "../model/config.js";
import type { DefinitionMistake } from "../model/mistake.js";
import type { Field } from "../model/node.js";
import type { Mistake } from "../model/type-state/literals.js";
import type { ValueParser } from "../model/value-parser.js";
import { bool } from "../values/switches.js";
import { choice, str } from "../values/text.js";
import { makeOption } from "./fields/field.js";
import type { AnyFieldSettings } from "./fields/settings.js";
import { withConfig } from "./rebuild.js";
import { toNode } from "./unwrap.js";
import { mapNode } from "./weave.js";

/**
 * The option of a plugin. It `takes` a parser's values, one of some words, any text, or as a flag nothing. A plugin that
 * named `Value` for these would add all of its parsers, 7 kB, to the bundle of a program that uses none.
 */
export function pluginOption(
  plurality: Plurality,
  takes: ValueParser<unknown> | readonly string[] | "text" | "nothing",
  settings: AnyFieldSettings,
): Field<OptionConfig> {
  const parser = takes === "nothing" ? bool : takes === "text" ? str : "parse" in takes ? takes : choice(takes);
  const field = makeOption(takes === "nothing" ? "flag" : "option", plurality, parser, settings);
  field.config.role = "plugin";
  return field;
}

/** The same options, which leave each of their names to any other option that has it. */
export function yielding<T, From extends Action, To extends Action>(
  builder: CliBuilder<T, From, To>,
): CliBuilder<T, From, To> {
  return toBuilder(withConfig(toNode(builder), { yields: true }));
}

/** `Cli.combine` for any number of builders. Only `Cli.finish` checks their order, and it reports `mistake` too. */
export function combineAll<Values extends unknown[] | [], T, To extends Action = Action>(
  builders: { readonly [I in keyof Values]: AnyBuilder<Values[I]> | Mistake<string> },
  f: (...values: Values) => T,
  mistake?: DefinitionMistake,
): CliBuilder<T, GetOptionsAction, To> {
  const inputs = builders.map((builder) => toNode(builder));
  return toBuilder({ ...mapNode(inputs, f), mistake });
}
