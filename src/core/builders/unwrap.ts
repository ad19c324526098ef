// From a public type to the data behind it. Callers without types can pass anything, hence the checks.
import type { RuleCondition, Subcommand } from "../model/builder.js";
import { isCommand, isCondition, isNode, programOf } from "../model/casts.js";
import type { CliParser } from "../model/cli-parser.js";
import type { Command, Condition, Node, Program } from "../model/node.js";
import { NOT_A_PARSER, NOT_A_RULE, NOT_A_SUBCOMMAND, notABuilder } from "../text/phrases/misuse.js";

export function toNode(builder: unknown, field?: string): Node {
  if (isNode(builder)) return builder;
  throw new TypeError(notABuilder(field));
}

export function toCommand(subcommand: Subcommand<unknown>): Command {
  if (isCommand(subcommand)) return subcommand;
  throw new TypeError(NOT_A_SUBCOMMAND);
}

export function toCondition(rule: RuleCondition): Condition {
  if (isCondition(rule)) return rule;
  throw new TypeError(NOT_A_RULE);
}

export function toProgram(cli: CliParser<unknown>): Program {
  const program = programOf(cli);
  if (program) return program;
  throw new TypeError(NOT_A_PARSER);
}
