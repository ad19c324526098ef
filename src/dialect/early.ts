// A subcommand's option before its name. The option and its value are held back until the subcommand is known.
import type { OptionConfig } from "../index.js";
import { type Command, type Field, type Reading, spellingsOf, type Word } from "../inside.js";
import { endsList } from "./phrases.js";
import { isDashed, type Loose, looseUses, type Names, nameIn, type Use, wordsWanted } from "./words.js";

/** A word with options, and the words after it that may be values. */
interface Held {
  readonly word: Word;
  /** Its last option, unless no command that is built has one. */
  readonly use: Use | undefined;
  /** The options in a group of letters that were valid already, and have been read. */
  readonly done: readonly string[];
  readonly values: Word[];
  /** The most values that any subcommand would give it. */
  readonly wanted: number;
  /** Whether a command that is not built may give it more. */
  readonly unsure: boolean;
}

interface Reader {
  read(word: Word, mayHold: boolean, done?: readonly string[]): void;
  mention(word: Word, uses: readonly Use[]): void;
}

interface Early {
  /** The options that may be typed here. */
  names(): Names;
  /** Holds a word back, or reads it along with those that were held. Gives `false` if it has done neither. */
  takes(word: Word, done: readonly string[]): boolean;
  /** Reads the words that are held, since no subcommand is named. */
  release(): void;
}

const isBoolean = ({ text }: Word): boolean => text === "true" || text === "false";

/** Whether one of the words held with an option is a parameter, if the option takes so many. */
const hasStray = ({ values }: Held, wanted: number): boolean => values.length > wanted && !values.every(isBoolean);

export function earlyOptions(reading: Reading, library: Loose, { read, mention }: Reader): Early {
  const held: Held[] = [];
  const trees = new Map<Command, Tree>();

  const treeOf = (command: Command): Tree => {
    const tree = trees.get(command) ?? survey(command, reading);
    trees.set(command, tree);
    return tree;
  };
  const here = (): Command => reading.entered().at(-1) ?? reading.program;
  const names = (): Names => (reading.choosing() ? treeOf(here()).names : reading.options);

  const replay = (mayHold: boolean): void => {
    for (const { word, done, values } of held.splice(0)) {
      read(word, mayHold, done);
      for (const value of values) read(value, mayHold);
    }
  };

  /** How many values a subcommand gives a held option, if it has the option. */
  const wantedBy = (command: Command, { word }: Held): number | undefined => {
    const use = looseUses(word.text, treeOf(command).names, library)?.at(-1);
    return use && wordsWanted(use);
  };

  const wait = ({ use, values, wanted }: Held): true => {
    reading.hold(values.length < wanted ? use?.field : undefined);
    return true;
  };

  const takesOption = (word: Word, before: readonly string[]): boolean => {
    const { text } = word;
    const latest = held.at(-1);
    // A parameter has come, which may have ended the options.
    if (latest?.use && hasStray(latest, latest.wanted)) {
      settle(word, undefined, undefined);
      return true;
    }
    const exact = reading.options.get(nameIn(text));
    if (exact && isValid(exact.field, reading)) return false;
    const tree = treeOf(here());
    const uses = looseUses(text, tree.names, library);
    const valid = uses?.filter(({ field }) => isValid(field, reading)) ?? [];
    if (uses ? valid.length === uses.length : !tree.lazy && !tree.passesOn && held.length === 0) return false;

    const fresh = valid.filter(({ name }) => !before.includes(name));
    const use = uses?.at(-1);
    const endsValid = use !== undefined && use === valid.at(-1);
    mention(word, fresh);
    if (!endsValid) reading.close();
    const wanted = endsValid ? 0 : use ? wordsWanted(use) : /=|^--no-/.test(text) ? 0 : 1;
    const unsure = tree.lazy && !endsValid && (use ? !use.whole : wanted > 0);
    const done = valid.map(({ name }) => name);
    const entry = { word, use: endsValid ? undefined : use, done, values: [], wanted, unsure };
    held.push(entry);
    return wait(entry);
  };

  /** Reads a word that is no value. `command` is the one that it names. */
  const settle = (word: Word, command: Command | undefined, last: Held | undefined): void => {
    const switched = last?.use && !last.use.whole && last.values.length === 0;
    // yargs looks for the name before it knows the option, and takes the next word for its value.
    const defaulted = library === "yargs" && switched && reading.options.has(last.use.name);
    const stray = (each: Held): boolean =>
      command !== undefined && !command.config.lazy && hasStray(each, wantedBy(command, each) ?? each.wanted);
    if (!command || defaulted || held.some(stray)) {
      replay(false);
      if (command && defaulted) reading.enterDefault();
      read(word, false);
      return;
    }
    reading.asUsual(word);
    replay(true);
    if (last && reading.open()) reading.warn(endsList(word.text, nameIn(last.word.text)));
    reading.close();
  };

  const takes: Early["takes"] = (word, done) => {
    const { text } = word;
    if (reading.optionsEnded() || !reading.choosing()) return false;
    const named = reading.namesCommand(text);
    const dashed = isDashed(text) || (text[0] === "-" && names().has(text));
    if (dashed && text !== "--" && !named) return takesOption(word, done);
    const latest = held.at(-1);
    if (!latest) return false;

    const last = (latest.values.at(-1) ?? latest.word).at === word.at - 1 ? latest : undefined;
    const command = named ? commandCalled(text, reading) : undefined;
    if (last && !dashed && isValueOf(last, word, command)) {
      last.values.push(word);
      return wait(last);
    }
    settle(word, command, last);
    return true;
  };

  const isValueOf = (option: Held, word: Word, command: Command | undefined): boolean => {
    const { use, values, wanted, unsure } = option;
    if (!command) return unsure || values.length < wanted || (values.length === 0 && !use?.whole && isBoolean(word));
    // A lazy command has the line read again, and can then be asked.
    return !command.config.lazy && values.length < (wantedBy(command, option) ?? wanted);
  };

  return { names, takes, release: () => replay(false) };
}

/** The options of a command and of all below it, with those that are valid already. */
interface Tree {
  readonly names: Names;
  /** Whether there may be more, in a command that is not built. */
  readonly lazy: boolean;
  /** Whether a command below has an `Opt.unknown`, so that any option may be for that one. */
  readonly passesOn: boolean;
}

function survey(top: Command, reading: Reading): Tree {
  const names = new Map<string, { readonly field: Field<OptionConfig> }>();
  let lazy = false;
  let passesOn = false;
  const visit = ({ config, options, subcommands }: Command): void => {
    lazy ||= config.lazy === true;
    for (const field of options) {
      // Where commands disagree, the next word may be a value.
      for (const name of spellingsOf(field.config).accepted) {
        if (names.get(name)?.field.config.kind !== "option") names.set(name, { field });
      }
    }
    passesOn ||= subcommands.some(({ unknown }) => unknown !== undefined);
    subcommands.forEach(visit);
  };
  visit(top);
  for (const [name, typed] of reading.options) if (isValid(typed.field, reading)) names.set(name, typed);
  return { names, lazy, passesOn };
}

/** Whether an option is valid whichever subcommand is named. */
function isValid(field: Field<OptionConfig>, reading: Reading): boolean {
  return field.config.role !== undefined || reading.entered().some(({ options }) => options.includes(field));
}

function commandCalled(text: string, reading: Reading): Command | undefined {
  return [...reading.entered().slice(-1), ...reading.defaults()]
    .flatMap(({ subcommands }) => subcommands)
    .find(({ config }) => spellingsOf(config).accepted.includes(text));
}
