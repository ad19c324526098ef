// Define fields, weave them together, finish, and parse.

export { Name } from "./core/builders/name.js";
export { Opt } from "./core/builders/opt.js";
export { Param } from "./core/builders/param.js";
export { Rule } from "./core/builders/rule.js";
export { SubCmd } from "./core/builders/subcmd.js";
export { Value } from "./core/builders/value.js";
export { Grammar } from "./core/grammar/grammar.js";
export { Arg } from "./core/model/arg.js";
export { Result } from "./core/model/result.js";
export { Cli } from "./core/run/cli.js";

// The parts of a parser, for programs that show messages their own way.

export { ErrorFormatter, Help, Validate } from "./core/run/formatters.js";

// The types that a program can name, or that inference can reach.

export type { OptFunction, OptModule } from "./core/builders/opt.js";
export type { OneOf } from "./core/builders/option-sets.js";
export type { ParamFunction, ParamModule } from "./core/builders/param.js";
export type * from "./core/builders/settings/types.js";
export type { GrammarModule } from "./core/grammar/grammar.js";
export type * from "./core/model/builder.js";
export type * from "./core/model/cli-parser.js";
export type { Candidates, Completer, CompletionLine } from "./core/model/completer.js";
export type * from "./core/model/config.js";
export type {
  ArgExtractErr,
  CliValidationErr,
  ErrorPlace,
  InvalidValue,
  UnrecognizedArg,
} from "./core/model/errors.js";
export type * from "./core/model/help-page.js";
export type { DefinitionMistake } from "./core/model/mistake.js";
export type * from "./core/model/type-state/literals.js";
export type { Parser, SchemaResult, StandardSchema, ValueParser } from "./core/model/value-parser.js";
export type { Catalog, PluralForms } from "./core/text/catalog.js";
export type { MessageId } from "./core/text/message-ids.js";
export type { Theme } from "./core/text/style.js";
export type { AsyncParser } from "./core/values/adapt.js";
export type { BytesParser } from "./core/values/text.js";

// The checks and results in the functions' signatures. Nobody need write them, but a program's declaration file must be
// able to name them if it exports such a function, or a generic helper that calls one.

export type { OptionHints, UnnamedSettings } from "./core/builders/opt.js";
export type { OptionNames } from "./core/builders/option-names.js";
export type { CheckedMembers, CheckedOptions } from "./core/builders/option-sets.js";
export type { Hints, ParameterHabits, ProgramHabits, SubcommandHabits } from "./core/builders/settings/habits.js";
export type { CheckedNext } from "./core/builders/weave.js";
export type { CheckedForms, CheckedStarts } from "./core/grammar/grammar.js";
export type { CheckedGroups } from "./core/model/type-state/checked-groups.js";
export type { FlagsOf, OptionFlags } from "./core/model/type-state/flags.js";
export type { Members, Restored } from "./core/model/type-state/groups.js";
export type * from "./core/model/type-state/inline.js";
export type { FromOf, ToOf } from "./core/model/type-state/order.js";
export type { FieldsOf, Woven } from "./core/model/type-state/woven.js";
