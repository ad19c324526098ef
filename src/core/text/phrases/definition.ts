// What is wrong with a setting. Each completes a sentence that starts with the name of what has it.
export const A_COMMAND = "a subcommand field";
export const THE_COMMAND = "the command";
export const IT = "it";
export const NO_COMMANDS = "needs at least one subcommand";
export const KEY_TWICE = "is used twice as a field name";
export const KEY_IS_NUMBER = "is a number, and JavaScript reorders such field names";
export const NO_KEY = "needs a field name in Cli.weave";
export const NO_CHOICES = "has no choices";
export const MIN_ABOVE_MAX = "has a min above its max";
export const BAD_COUNT = "needs whole numbers, not below 0, for min, max and fuzzy";
export const BAD_SEPARATOR = "has an empty separator";
export const BAD_ENV = "needs an env name made of letters, digits and underscores";
export const NEEDS_LONG = "needs a long name to be negatable or fuzzy";
export const BAD_KEYWORD = "must be one word that does not start with a dash";
export const BAD_PREFIX = "must be punctuation other than -- and =, to be an extra prefix";
export const BAD_LAYOUT = "needs whole numbers: an indent up to 8, and a width of 20 or more";
export const REST_TWICE = "is a second Opt.rest in one command";
export const ONLY_OPTIONS = "needs members that each hold options, and nothing else";
export const ONE_FIELD = "needs a builder of exactly one option or parameter";
export const NOT_A_FIELD = "is not a field that Cli.rules can see. Give it a woven builder, before any map";

export const theKeyword = (word: string): string => `the keyword "${word}"`;
export const both = (one: string, other: string): string => `${one} and ${other}`;
export const noSuchCommand = (name: string): string => `no subcommand has that name ("${name}")`;
export const badImplicit = (reason: string): string => `has an invalid implicit value: ${reason}`;

export const WRONG_TYPE = "it is not of the type that the field parses to";
export const LIST_ONLY = "has min, max or separator, which only a list takes. For a range, use Value.between";

export const BAD_EXACT = "must be one word other than --, without control characters, to be an exact name";
export const BAD_EXACT_OPTION = "cannot name an option, because it is a lone dash or has an equals sign";
export const EMPTY_TUPLE = "has a tuple without parts";
export const TUPLE_INSIDE = "has a tuple where one word is read: in a parameter, a tuple, Value.or or Value.between";
export const TUPLE_SPLIT = "takes a fixed number of words, so it cannot have implicit or separator";
export const VARIADIC_LIST = "must be a list option to be variadic";
export const DETACHED_ALONE = "needs implicit to be detached";
export const ENDS_TWICE = "cannot have endOfOptions, because it is variadic or detached, and only an option may end it";
export const AFTER_LEADING =
  "follows Param.leading, which counts the words to leave. It must be a required single parameter without endOfOptions";
export const WHILE_WHOLE = "must judge each word as it is read, so it cannot have a separator or an async parser";
export const UNKNOWN_TWICE = "is a second Opt.unknown in one command";
export const ABBREVIATED_UNKNOWN = "cannot go with abbreviations, which would take unknown options for known ones";
export const DASHLESS_COMMANDS = "cannot go with subcommands, because the first word could be either";
export const EXTERNAL_ALONE = "takes every other word, so it cannot stand beside another one or a default subcommand";
export const ONE_USE =
  "needs members that are each one option, without default or min, since it lists only what is given";
export const BEFORE_COMMAND =
  "counts the words before the subcommand, so it needs required single parameters without env or endOfOptions";
export const THEN_COMMANDS = "needs subcommands, or a subcommand field, as its second argument";

export const alsoAnOption = (option: string): string => `is also a name of ${option}. Rename one`;
export const externalOrParameter = (parameter: string): string =>
  `cannot go with ${parameter}, because a word could be either`;
export const CHAINED_ALONE = "is in a chain, so it cannot have subcommands";
export const BAD_EXIT_CODE = "must be a whole number from 1 to 255";
export const ONE_VALUED =
  "needs one option that takes a value and has a long name, and is not mapped. A flag has negatable";
export const NEEDS_NEGATABLE = "has negatedHelp, so it needs negatable";
