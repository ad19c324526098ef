// What people write who come from another library, and the sentence that each gets from the compiler.
import type { Mistake } from "../../model/type-state/literals.js";

/**
 * Joined to a function's settings, whose keys are `Keys`, this answers each key that has a sentence and is
 * not among its `Own` settings.
 *
 * `Answers` is a function, which editors leave out of their suggestions and which no settings are. So its keys are
 * judged only where the compiler looks for unknown ones: in an object that is written in the call. The union is made
 * only if there is such a key, which saves 20 instantiations an option. Its last member is what `Keys` is inferred from.
 */
export type Hints<Keys extends PropertyKey, Sentences, Own = unknown> = Keys & keyof Sentences extends keyof Own
  ? unknown
  : object | Answers<Omit<Sentences, keyof Own>> | KeysOf<Keys>;

type KeysOf<Keys extends PropertyKey> = Keys extends unknown ? never : Record<Keys, unknown>;

type Answers<Sentences> = Uncallable & { readonly [Key in keyof Sentences]?: Mistake<Sentences[Key] & string> };

type Uncallable = (nothing: never) => never;

type Say<Keys extends string, Sentence> = Record<Keys, Sentence>;

interface OfFields
  extends Say<"choices" | "options" | "enum", "Use the single form with parser: Value.choice([...]).">,
    Say<
      "required" | "demandOption" | "mandatory" | "optional",
      "A field is required unless it has a default. The maybe forms, such as Opt.maybeStr, are optional."
    >,
    Say<"description" | "describe" | "desc", "Write help.">,
    Say<"action" | "handler" | "run", "A field has no handler. Use the parsed value, or SubCmd.dispatch.">,
    Say<"defaultValue", "Write default.">,
    Say<"coerce" | "argParser" | "parse" | "validate", "Use the single, maybe or list form with a parser.">,
    Say<"array" | "multiple", "Use a list form, such as Opt.strList or Param.strList.">,
    Say<"conflicts" | "implies", "Use Cli.rules, with Rule.conflicts or Rule.requires.">,
    Say<"valueHint" | "metavar", "Write type.">,
    Say<"parser", "Only the single, maybe and list forms take a parser.">,
    Say<"min" | "max" | "separator", "Only a list takes this. For a range, use parser: Value.between(...).">,
    Say<"default", "This form has no default. Use a plain one, such as Opt.str or Opt.int.">,
    Say<"type", "A flag has no value. For one, use Opt.str, Opt.int or the like."> {}

export interface OptionHabits
  extends OfFields,
    Say<"alias", "Write short for one letter, or aliases with a list.">,
    Say<"name" | "flags", "Write short and long, without dashes."> {}

export interface ParameterHabits
  extends OfFields,
    Say<"short" | "long" | "alias" | "aliases", "A parameter has only a name. For a named option, use Opt."> {}

interface OfCommands
  extends Say<"help" | "describe" | "desc" | "summary", "Write description.">,
    Say<"action" | "handler" | "run", "Give the handler to SubCmd.dispatch or Cli.run.">,
    Say<"args" | "options" | "builder", "Fields go into Cli.weave, which is the first argument.">,
    Say<"commands" | "subcommands" | "subCommands", "Subcommands are a field: SubCmd.required([...]).">,
    Say<"meta", "Write name and description without meta.">,
    Say<"epilog" | "epilogue", "Write footer.">,
    Say<"usage", "The usage is made from the fields. For more, write examples."> {}

export interface ProgramHabits extends OfCommands, Say<"scriptName", "Write name."> {}

export interface SubcommandHabits
  extends OfCommands,
    Say<"alias", "Write aliases with a list.">,
    Say<"command", "Write name.">,
    Say<"isDefault" | "default", "Write SubCmd.required([...], { default: name })."> {}

/** The functions that other libraries have. They are patterns, which editors do not suggest. */
export interface MissingKinds {
  readonly [name: `string${string}`]: Mistake<"Write str, maybeStr or strList.">;
  readonly [name: `number${string}`]: Mistake<"Write num, or int for a whole number.">;
  readonly [name: `bool${string}`]: Mistake<"Write Opt.flag, or the single form with parser: Value.bool.">;
  readonly [name: `${"choice" | "enum"}${string}`]: Mistake<"Use the single form with parser: Value.choice([...]).">;
  readonly [name: `optional${string}`]: Mistake<"Use a maybe form, such as maybeStr.">;
}

/** Shown where a builder is expected and something else is given. */
export type NotABuilder =
  "Give one builder. Make it from a record with Cli.weave, or from subcommands with SubCmd.required.";

/** Shown where a list of subcommands is expected and something else is given. */
export type NotSubcommands = "Give an array of subcommands, each made by SubCmd.finish or SubCmd.empty.";

/** Shown where a parser is expected and something else is given. */
export type NotFinished = "Give the result of Cli.finish(fields, { name }).";
