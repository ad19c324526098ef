import type { OptionConfig, ParameterConfig } from "../model/config.js";
import type { ArgExtractErr, ErrorPlace, InvalidValue, UnrecognizedArg } from "../model/errors.js";
import { isShort, label, listedNames, mainName, negated } from "../model/names.js";
import { escapeControls, shellQuote } from "../text/escape.js";
import { mask } from "../text/mask.js";
import * as say from "../text/phrases/arg-errors.js";
import { clip } from "../text/quote.js";
import { reasonAbout } from "../text/reasons.js";
import { resay, sentences } from "../text/voice.js";

/** The sentence for one mistake in a command line. Control characters in it are escaped. */
export function formatArgExtractErr(error: ArgExtractErr): string {
  const sentence = (error.part ? `${error.part}: ` : "") + sentenceFor(error);
  return escapeControls(error.origin ? `${mask(error.origin, "word")}: ${sentence}` : sentence);
}

function sentenceFor(error: ArgExtractErr): string {
  switch (error.kind) {
    case "NoSubcommandCalled":
      return say.noCommand(error.commands, error.optionsEnded);
    case "UnrecognizedSubcommand":
      return say.unknownCommand(error.name, error.suggestion, error.commands);
    case "MissingOption":
      return sentences(say.missingOption(label(error.option), error.requiredBy), say.orEnv(error.option.env));
    case "MissingParam": {
      const { param, takenBy } = error;
      const hints = [say.orEnv(param.env), takenBy && say.takenBy(label(takenBy))];
      return sentences(say.missingParameter(label(param), param.kind === "keyword"), ...hints);
    }
    case "OptionCanOnlyBeSetOnce":
      return say.onlyOnce(label(error.option));
    case "NoValueProvidedForOption": {
      const { option, next } = error;
      return sentences(
        say.needsValue(label(option), option.tuple?.length),
        say.expected(option.choices),
        attach(option, next),
      );
    }
    case "OptionDoesNotExpectValue":
      return say.takesNoValue(valueless(error.option));
    case "InvalidOptionValue":
      return invalidValue(error.option, error);
    case "InvalidParamValue":
      return error.param.kind === "keyword"
        ? say.wrongKeyword(label(error.param), error.value ?? "")
        : invalidValue(error.param, error);
    case "UnrecognizedShortArg":
    case "UnrecognizedLongArg":
      return unrecognized(error);
    case "ExtraParamProvided":
      return sentences(say.extraParameter(error.value), attach(error.after, error.value));
    case "RuleBroken":
    case "InvalidSource":
      return mask(resay(String(error.reason)), "word");
  }
}

/** Of an option with values, only the `no-` form takes none. */
function valueless(option: OptionConfig): string {
  const long = option.kind === "option" && listedNames(option).find((name) => !isShort(name));
  return long ? negated(long) : label(option);
}

function attach(option: OptionConfig | undefined, word: string | undefined): string {
  // One word is not a tuple's value, and a word that is no choice would be refused.
  if (!option || word === undefined || option.tuple || (!option.separator && option.choices?.includes(word) === false))
    return "";
  return say.attach(shellQuote(mainName(option)), shellQuote(clip(mask(word, "word"), 60)));
}

function invalidValue(field: OptionConfig | ParameterConfig, { value, reason, suggestion }: InvalidValue): string {
  // Choices are listed as they must be typed.
  const why = field.choices ? String(reason) : reasonAbout(value ?? "", reason);
  return sentences(say.invalidValue(label(field), value, clip(why.trim(), 500)), say.meant(suggestion));
}

function unrecognized({
  name,
  suggestion,
  belongsTo,
  dash,
  joined,
  candidates,
  before,
  subcommandPath = [],
}: UnrecognizedArg & ErrorPlace): string {
  if (joined) return say.joinedValue(name);
  // Without quotes, a space at its end would be unseen.
  const short = clip(mask(name, "word"), 60);
  const shown = /\s$/.test(name) ? `"${short}"` : short;
  if (dash) return sentences(say.wrongDash(shown, dash), say.meant(suggestion));
  if (candidates) return say.ambiguous(shown, candidates);
  if (before) return say.misplaced(shown, [`"${before}"`], "before");
  if (!belongsTo?.length) return sentences(say.unknownOption(shown), say.meant(suggestion));
  const startsWith = (path: readonly string[], start: readonly string[]): boolean =>
    start.every((step, depth) => path[depth] === step);
  const entered = belongsTo.filter((owner) => startsWith(subcommandPath, owner));
  const after = entered.length > 0 ? entered : belongsTo.filter((owner) => startsWith(owner, subcommandPath));
  const owners = (after.length > 0 ? after : belongsTo).map((owner) => `"${owner.slice(1).join(" ")}"`);
  return say.misplaced(shown, owners, after.length > 0 ? "after" : "to");
}
