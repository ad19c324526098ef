// Every cast in the core. Public types describe values that run time holds untyped, and these functions cross over.
import type { Action, AnyBuilder, CliBuilder, RuleCondition, Subcommand } from "./builder.js";
import type { CliParser } from "./cli-parser.js";
import type { Command, Condition, Node, Program } from "./node.js";

/** A builder is its node: the value type, the states and the flags are phantom. */
export function toBuilder<T, From extends Action, To extends Action, Flags extends string>(
  node: Node,
): CliBuilder<T, From, To, Flags> {
  return node as unknown as CliBuilder<T, From, To, Flags>;
}

/** The node behind a builder. Callers without types can pass anything, hence the check. */
export function toNode(builder: unknown, field?: string): Node {
  if (isBuilder(builder)) return builder as unknown as Node;
  const what = field === undefined ? "The argument" : `The field "${field}"`;
  throw new TypeError(`${what} is not a builder. Make one with Opt, Param, SubCmd.required or Cli.weave.`);
}

export function isBuilder(value: unknown): value is AnyBuilder {
  return typeof (value as Partial<Node> | undefined)?.node === "string";
}

/** A subcommand is its command: the value type is phantom. */
export function toSubcommand<T, Name extends string>(command: Command): Subcommand<T, Name> {
  return command as unknown as Subcommand<T, Name>;
}

/** The command behind a subcommand, checked for callers without types. */
export function toCommand(subcommand: Subcommand<unknown>): Command {
  const command = subcommand as unknown as Command | undefined;
  if (command?.body) return command;
  throw new TypeError(
    "The list holds something that is not a subcommand. Make one with SubCmd.finish or SubCmd.empty.",
  );
}

/** A rule is its condition: its public type is opaque. */
export function toRule(condition: Condition): RuleCondition {
  return condition as unknown as RuleCondition;
}

/** The condition behind a rule, checked for callers without types. */
export function toCondition(rule: RuleCondition): Condition {
  const condition = rule as unknown as Condition | undefined;
  if (condition?.holds) return condition;
  throw new TypeError("A rule is made of Rule's functions and the fields that Cli.rules passes in.");
}

// Registered, because each entry of the package has its own copy of this module.
const PROGRAM = Symbol.for("weaver-ts.program");

/** A parser carries its program under a key that its type leaves out, and its value type is phantom. */
export function toParser<T>(members: Omit<CliParser<T>, "~value">, program: Program): CliParser<T> {
  (members as { [PROGRAM]?: Program })[PROGRAM] = program;
  return members as CliParser<T>;
}

/** The program behind a parser, checked for callers without types. */
export function toProgram(cli: CliParser<unknown>): Program {
  const program = (cli as { [PROGRAM]?: Program } | undefined)?.[PROGRAM];
  if (program) return program;
  throw new TypeError("The argument is not a parser. Make one with Cli.assertValid(Cli.finish(...)).");
}

/**
 * Gives run-time data the type that a signature has promised for it, where that type is phantom: what a node assembles
 * has its builder's type, and an argument that compiled is not a compile-time sentence.
 */
export function promised<T>(value: unknown): T {
  return value as T;
}
