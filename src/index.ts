// Define fields, weave them together, finish, parse.

export { Cli } from "./api/cli.js";
// The parts of a parser, for programs that show messages their own way.
export { ErrorFormatter, Help, Validate } from "./api/formatters.js";
// Types.
export type { OptFunction, OptModule } from "./api/opt.js";
export { Opt } from "./api/opt.js";
export type { ParamFunction, ParamModule } from "./api/param.js";
export { Param } from "./api/param.js";
export type * from "./api/settings.js";
export { SubCmd } from "./api/subcmd.js";
export { Value } from "./api/value.js";
// Words and results.
export { Arg } from "./model/arg.js";
export type * from "./model/builder.js";
export type * from "./model/cli-parser.js";
export type * from "./model/config.js";
export type * from "./model/errors.js";
export type * from "./model/literals.js";
export { Result } from "./model/result.js";
export type * from "./model/value-parser.js";
