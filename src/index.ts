// Define fields, weave them together, finish, and parse.

export { Cli } from "./api/cli.js";
export { Name } from "./api/name.js";
export { Opt } from "./api/opt.js";
export { Param } from "./api/param.js";
export { Rule } from "./api/rule.js";
export { SubCmd } from "./api/subcmd.js";
export { Value } from "./api/value.js";
export { Arg } from "./model/arg.js";
export { Result } from "./model/result.js";

// The parts of a parser, for programs that show messages their own way.

export { ErrorFormatter, Help, Validate } from "./api/formatters.js";

// The types that a program can name, or that inference can reach.

export type { OptFunction, OptModule } from "./api/opt.js";
export type { OneOf } from "./api/option-sets.js";
export type { ParamFunction, ParamModule } from "./api/param.js";
export type * from "./api/settings.js";
export type * from "./model/builder.js";
export type * from "./model/cli-parser.js";
export type { Candidates, Completer, CompletionLine } from "./model/completer.js";
export type * from "./model/config.js";
export type { ArgExtractErr, CliValidationErr, ErrorPlace, InvalidValue, UnrecognizedArg } from "./model/errors.js";
export type * from "./model/literals.js";
export type { DefinitionMistake } from "./model/mistake.js";
export type { Parser, SchemaResult, StandardSchema, ValueParser } from "./model/value-parser.js";
export type { AsyncParser } from "./values/adapt.js";
export type { BytesParser } from "./values/text.js";

// The checks and results in the functions' signatures. Nobody need write them, but a program's declaration file must be
// able to name them if it exports such a function, or a generic helper that calls one.

export type { Hints, ParameterHabits, ProgramHabits, SubcommandHabits } from "./api/habits.js";
export type { OptionHints, UnnamedSettings } from "./api/opt.js";
export type { OptionNames } from "./api/option-names.js";
export type { CheckedMembers, CheckedOptions } from "./api/option-sets.js";
export type { CheckedNext } from "./api/weave.js";
export type { CheckedGroups } from "./model/checked-groups.js";
export type { FlagsOf, OptionFlags } from "./model/flags.js";
export type { Members, Restored } from "./model/groups.js";
export type * from "./model/inline.js";
export type { FromOf, ToOf } from "./model/order.js";
export type { FieldsOf, Woven } from "./model/woven.js";
