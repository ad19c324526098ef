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
export type * from "./model/config.js";
export type { ArgExtractErr, CliValidationErr, ErrorPlace, InvalidValue, UnrecognizedArg } from "./model/errors.js";
export type { FlagsOf } from "./model/flags.js";
export type * from "./model/literals.js";
export type { DefinitionMistake } from "./model/mistake.js";
export type { FromOf, ToOf } from "./model/order.js";
export type { Completer, Parser, SchemaResult, StandardSchema, ValueParser } from "./model/value-parser.js";
export type { FieldsOf } from "./model/woven.js";
export type { AsyncParser } from "./values/adapt.js";
export type { BytesParser } from "./values/text.js";
