// The plan for an option's word: its name, or a value that is attached to it.
import { isOption, label, type Outlook, spellingsOf } from "../../inside.js";
import { asOffered, type Candidate, candidate, mostUses, optionOffers } from "../offers.js";
import { isRuledOut } from "./exclusions.js";
import type { Plan } from "./merge.js";
import { values } from "./values.js";

/** The names that `fits` accepts, of the options that can still be given. */
export function options(outlook: Outlook, fits: (spelling: string, isShort: boolean) => boolean): Candidate[] {
  const valid = [...new Set(outlook.options.values())];
  const everything = [
    ...valid,
    ...outlook.typed.filter(({ field: { config } }) => !isOption(config) && config.kind !== "rest"),
  ];
  const given = new Set(
    everything.flatMap(({ field: { config }, uses, words }) =>
      uses > 0 && !(config.kind === "flag" && words.at(-1) === "0") ? label(config) : [],
    ),
  );
  const commands = outlook.commands.map(({ config }) => config);
  return valid.flatMap((typed) => {
    const { config } = typed.field;
    // One use of a variadic option gives many values.
    const used = config.variadic ? typed.words.length / (config.tuple?.length ?? 1) : typed.uses;
    const starts = commands.some(({ grammar }) => grammar?.some((each) => each.starts === label(config)));
    if (!starts && used >= mostUses(config, outlook.program.config.repeat)) return [];
    const { short, negations } = spellingsOf(config);
    // A name that another option shadows is that option's.
    const matching = optionOffers(config)
      .map((names) => names.filter((name) => fits(name, short.includes(name)) && outlook.options.get(name) === typed))
      .find((names) => names.length > 0);
    if (!matching || isRuledOut(commands, given, label(config))) return [];
    return matching.map((name) => {
      const offered = asOffered(config, name);
      return candidate(offered, (negations.includes(name) && config.negatedHelp) || config.help, offered !== name);
    });
  });
}

/** The value in `--name=va`. */
export function attachedValue(outlook: Outlook, word: string): Plan | undefined {
  const equals = word.indexOf("=");
  const name = equals > 0 ? inFull(outlook, word.slice(0, equals)) : "";
  const typed = outlook.options.get(name);
  if (!typed) return undefined;
  const { negations } = spellingsOf(typed.field.config, outlook.program.config.extraPrefixes);
  const takesValue = typed.field.config.kind === "option" && !negations.includes(name);
  return takesValue ? values(outlook, typed, word.slice(0, equals + 1), word) : { ready: [] };
}

/** The value in `-tva`, `-vtva` or `-vt=va`, which follows the first letter that takes one. */
export function groupedValue(outlook: Outlook, word: string): Plan {
  const names = outlook.options;
  let end = 1;
  for (const letter of names.has(word) ? "" : word.slice(1)) {
    const typed = names.get(`-${letter}`);
    end += letter.length;
    if (!typed || end === word.length) break;
    if (typed.field.config.kind === "option")
      return values(outlook, typed, word.slice(0, word[end] === "=" ? end + 1 : end), word);
  }
  return { ready: [] };
}

/** The spelling that an abbreviation stands for, or else the name itself. */
function inFull({ program, options: names }: Outlook, name: string): string {
  if (!program.config.abbreviations || names.has(name) || !/^--./.test(name)) return name;
  const meant = [...names].filter(
    ([each, { field }]) =>
      each.startsWith(name) && !field.config.hidden && spellingsOf(field.config).current.includes(each),
  );
  return (meant.every(([, typed]) => typed === meant[0]?.[1]) && meant[0]?.[0]) || name;
}
