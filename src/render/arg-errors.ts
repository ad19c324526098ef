import { match } from "ts-pattern";
import type { FieldConfig, OptionConfig } from "../model/config.js";
import type { ArgExtractErr, ErrorPlace, InvalidValue, UnrecognizedArg } from "../model/errors.js";
import { label, mainName } from "../model/names.js";
import { clip, escapeControls, hideCredentials, quote, shellQuote } from "../text/escape.js";
import { listOf } from "../text/list.js";

/** The sentence for one mistake in a command line. Control characters in it are escaped. */
export function formatArgExtractErr(error: ArgExtractErr): string {
  const sentence = match(error)
    .with(
      { kind: "NoSubcommandCalled" },
      ({ commands, optionsEnded }) =>
        `A command is required${optionsEnded ? " before --" : ""}: ${listOf(commands, "or")}.`,
    )
    .with(
      { kind: "UnrecognizedSubcommand" },
      ({ name, suggestion, commands }) =>
        `The command ${quote(name)} was not recognized.${meant(suggestion) || ` Expected ${listOf(commands, "or")}.`}`,
    )
    .with(
      { kind: "MissingOption" },
      ({ option, requiredBy }) =>
        `The option ${label(option)} is required${requiredBy ? ` with ${requiredBy}` : ""}.${orEnv(option)}`,
    )
    .with(
      { kind: "MissingParam" },
      ({ param }) =>
        `The ${param.kind === "keyword" ? "word" : "parameter"} ${label(param)} is required.${orEnv(param)}`,
    )
    .with({ kind: "OptionCanOnlyBeSetOnce" }, ({ option }) => `The option ${label(option)} can only be given once.`)
    .with({ kind: "NoValueProvidedForOption" }, ({ option, next }) => noValue(option, next))
    .with({ kind: "OptionDoesNotExpectValue" }, ({ option }) => `The option ${label(option)} does not take a value.`)
    .with({ kind: "InvalidOptionValue" }, (invalid) => invalidValue(label(invalid.option), invalid))
    .with({ kind: "InvalidParamValue" }, (invalid) =>
      invalid.param.kind === "keyword"
        ? `${invalid.reason}, not ${quote(invalid.value ?? "")}.`
        : invalidValue(label(invalid.param), invalid),
    )
    .with({ kind: "UnrecognizedShortArg" }, { kind: "UnrecognizedLongArg" }, (unknown) => unrecognized(unknown))
    .with(
      { kind: "ExtraParamProvided" },
      ({ value, after }) => `The parameter ${quote(value)} was not expected.${after ? attach(after, value) : ""}`,
    )
    .with({ kind: "RuleBroken" }, { kind: "InvalidSource" }, ({ reason }) => String(reason))
    .exhaustive();
  return escapeControls(error.origin ? `${error.origin}: ${sentence}` : sentence);
}

function meant(suggestion: string | undefined): string {
  return suggestion ? ` Did you mean ${suggestion}?` : "";
}

function orEnv({ env }: FieldConfig): string {
  return env ? ` Give it, or set ${env}.` : "";
}

function noValue(option: OptionConfig, next: string | undefined): string {
  return `The option ${label(option)} needs a value.${next === undefined ? "" : attach(option, next)}`;
}

function attach(option: OptionConfig, word: string): string {
  const value = shellQuote(clip(hideCredentials(word), 60));
  return ` If ${value} is the value, write ${mainName(option)}=${value}.`;
}

function invalidValue(field: string, { value, reason, suggestion }: InvalidValue): string {
  const why = clip(String(reason).trim(), 500);
  const subject = value === undefined ? "The value" : `The value ${quote(value)}`;
  return `${subject} for ${field} is invalid: ${why}${/[.?!]$/.test(why) ? "" : "."}${meant(suggestion)}`;
}

function unrecognized({
  name,
  suggestion,
  belongsTo,
  dash,
  joined,
  subcommandPath = [],
}: UnrecognizedArg & ErrorPlace): string {
  const subject = `The argument ${clip(name, 60)}`;
  if (joined) return `The option ${name} and its value must be two words, or be joined by "=".`;
  if (dash) {
    const code = dash.charCodeAt(0).toString(16).toUpperCase();
    const character = { "–": "an en dash", "—": "an em dash", "−": "a minus sign" }[dash] ?? "a typographic dash";
    return `${subject} is typed with ${character} (${dash}, U+${code}) in place of plain hyphens.${meant(suggestion)}`;
  }
  if (!belongsTo) return `${subject} was not recognized.${meant(suggestion)}`;
  const startsWith = (path: readonly string[], start: readonly string[]): boolean =>
    start.every((step, depth) => path[depth] === step);
  const entered = belongsTo.filter((owner) => startsWith(subcommandPath, owner));
  const after = entered.length > 0 ? entered : belongsTo.filter((owner) => startsWith(owner, subcommandPath));
  const owners = (after.length > 0 ? after : belongsTo).map((owner) => `"${owner.slice(1).join(" ")}"`);
  return `${subject} is not valid here. It belongs ${after.length > 0 ? "after" : "to"} ${listOf(owners, "or", 5)}.`;
}
