// The sentences for mistakes in a command line. A hint is a sentence too, or empty if there is none.
import { legible } from "../escape.js";
import { listOf } from "../list.js";
import { quote } from "../quote.js";
import { say, sentences } from "../voice.js";

export const errorLabel = (): string => say("label.error", "Error:");
export const warningLabel = (): string => say("label.warning", "Warning:");

export const notWritten = (reason: string): string =>
  say("output.notWritten", "The output could not be written: {reason}.", { reason });

export const meant = (suggestion: string | undefined): string =>
  suggestion ? say("hint.suggestion", "Did you mean {suggestion}?", { suggestion }) : "";
export const expected = (words: readonly string[] = []): string =>
  words.length > 0 ? say("hint.expected", "Expected {choices}.", { choices: listOf(words.map(legible), "or") }) : "";
export const takenBy = (option: string): string =>
  say("hint.takenAsValue", "If {option} took it as a value, put it before that option.", { option });
export const orEnv = (variable: string | undefined): string =>
  variable ? say("hint.orVariable", "Give it, or set {variable}.", { variable }) : "";
export const attach = (option: string, value: string): string =>
  say("hint.attachValue", "If {value} is the value, write {option}={value}.", { option, value });

export function noCommand(names: readonly string[], optionsEnded: boolean | undefined): string {
  const commands = listOf(names, "or");
  if (!optionsEnded && commands)
    return say("command.missingWithChoices", "A command is required: {commands}.", { commands });
  if (commands)
    return say("command.missingBeforeDashesWithChoices", "A command is required before --: {commands}.", { commands });
  return optionsEnded
    ? say("command.missingBeforeDashes", "A command is required before --.")
    : say("command.missing", "A command is required.");
}

export const unknownCommand = (name: string, suggestion: string | undefined, commands: readonly string[]): string =>
  sentences(
    say("command.unknown", "The command {name} was not recognized.", { name: quote(name) }),
    meant(suggestion) || expected(commands),
  );
export const missingOption = (option: string, other: string | undefined): string =>
  other
    ? say("option.missingWith", "The option {option} is required with {other}.", { option, other })
    : say("option.missing", "The option {option} is required.", { option });
export const missingParameter = (name: string, isKeyword: boolean): string =>
  isKeyword
    ? say("keyword.missing", "The word {keyword} is required.", { keyword: name })
    : say("parameter.missing", "The parameter {parameter} is required.", { parameter: name });
export const onlyOnce = (option: string): string =>
  say("option.repeated", "The option {option} can only be given once.", { option });
export const needsValue = (option: string, count = 1): string =>
  count > 1
    ? say("option.needsWords", "The option {option} needs {count} words as its value.", { option, count })
    : say("option.needsValue", "The option {option} needs a value.", { option });
export const takesNoValue = (option: string): string =>
  say("option.takesNoValue", "The option {option} does not take a value.", { option });
export const joinedValue = (option: string): string =>
  say("option.joinedValue", 'The option {option} and its value must be two words, or be joined by "=".', { option });
export const wrongKeyword = (keyword: string, word: string): string =>
  say("keyword.wrong", "Expected the word {keyword}, not {word}.", { keyword, word: quote(word) });
export const extraParameter = (word: string): string =>
  say("parameter.extra", "The parameter {word} was not expected.", { word: quote(word) });

export function invalidValue(field: string, value: string | undefined, reason: string): string {
  const sentence =
    value === undefined
      ? say("value.invalidSecret", "The value for {field} is invalid: {reason}.", { field, reason })
      : say("value.invalid", "The value {value} for {field} is invalid: {reason}.", {
          field,
          reason,
          value: quote(value),
        });
  // A program's own reason may bring its full stop.
  return /[.?!。？！]$/.test(reason) && sentence.slice(0, -1).endsWith(reason) ? sentence.slice(0, -1) : sentence;
}

export const unknownOption = (name: string): string =>
  say("option.unknown", "The argument {name} was not recognized.", { name });
export const ambiguous = (name: string, candidates: readonly string[]): string =>
  sentences(say("option.ambiguous", "The argument {name} is ambiguous.", { name }), meant(listOf(candidates, "or")));

export function misplaced(name: string, owners: readonly string[], where: "before" | "after" | "to"): string {
  const places = { name, commands: listOf(owners, "or", 5) };
  if (where === "to")
    return say("option.belongsTo", "The argument {name} is not valid here. It belongs to {commands}.", places);
  return where === "after"
    ? say("option.belongsAfter", "The argument {name} is not valid here. It belongs after {commands}.", places)
    : say("option.belongsBefore", "The argument {name} is not valid here. It belongs before {commands}.", places);
}

export function wrongDash(name: string, dash: string): string {
  const places = { name, dash: `${dash}, U+${dash.charCodeAt(0).toString(16).toUpperCase()}` };
  switch (dash) {
    case "–":
      return say(
        "option.enDash",
        "The argument {name} is typed with an en dash ({dash}) in place of plain hyphens.",
        places,
      );
    case "—":
      return say(
        "option.emDash",
        "The argument {name} is typed with an em dash ({dash}) in place of plain hyphens.",
        places,
      );
    case "−":
      return say(
        "option.minusSign",
        "The argument {name} is typed with a minus sign ({dash}) in place of plain hyphens.",
        places,
      );
  }
  return say(
    "option.otherDash",
    "The argument {name} is typed with a typographic dash ({dash}) in place of plain hyphens.",
    places,
  );
}
