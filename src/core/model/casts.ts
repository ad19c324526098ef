// Every cast in the core. Public types describe values that run time holds untyped, and these functions cross over.
import type { Action, AnyBuilder, CliBuilder, RuleCondition, Subcommand } from "./builder.js";
import type { CliParser } from "./cli-parser.js";
import type { Command, Condition, Node, Program } from "./node.js";

/** A builder is its node: the value type and the states are phantom. */
export function toBuilder<T, From extends Action, To extends Action>(node: Node): CliBuilder<T, From, To> {
  return node as unknown as CliBuilder<T, From, To>;
}

export function isNode(value: unknown): value is Node {
  return isBuilder(value);
}

export function isBuilder(value: unknown): value is AnyBuilder {
  return typeof (value as Partial<Node> | undefined)?.node === "string";
}

/** A subcommand is its command: the value type is phantom. */
export function toSubcommand<T, Name extends string>(command: Command): Subcommand<T, Name> {
  return command as unknown as Subcommand<T, Name>;
}

export function isCommand(value: unknown): value is Command {
  return Boolean((value as Partial<Command> | undefined)?.body);
}

/** A rule is its condition: its public type is opaque. */
export function toRule(condition: Condition): RuleCondition {
  return condition as unknown as RuleCondition;
}

export function isCondition(value: unknown): value is Condition {
  return Boolean((value as Partial<Condition> | undefined)?.holds);
}

// Registered, because each entry of the package has its own copy of this module.
const PROGRAM = Symbol.for("weaver-ts.program");

/** A parser carries its program under a key that its type leaves out, and its value type is phantom. */
export function toParser<T>(members: Omit<CliParser<T>, "~value">, program: Program): CliParser<T> {
  (members as { [PROGRAM]?: Program })[PROGRAM] = program;
  return members as CliParser<T>;
}

/** The program behind a parser. Anything else has none. */
export function programOf(cli: CliParser<unknown>): Program | undefined {
  return (cli as { [PROGRAM]?: Program } | undefined)?.[PROGRAM];
}

/** The compiler cannot see that text made of a sign, digits and a point is a number. */
export function toDecimal(digits: string): `${number}` {
  return digits as `${number}`;
}

/**
 * Gives run-time data the type that a signature has promised for it. It is for three cases that no type can check:
 *
 * - a phantom type, which no value has: what a tree of nodes assembles, the members of `Opt`, a call's `~auth`;
 * - a compile-time sentence, which an argument that compiled is not;
 * - a value whose public type hides its inside: a subcommand's config, an app's job, a transport of the MCP SDK.
 */
export function promised<T>(value: unknown): T {
  return value as T;
}
