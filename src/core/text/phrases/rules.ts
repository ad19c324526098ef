// How rules read, in help and in errors. Conditions are noun phrases, and rules are sentences about them.
// A negation makes a poor noun, so a rule that holds one is made of clauses.
import { listOf } from "../list.js";
import { say } from "../voice.js";

/** A condition or its opposite as a clause, which states or demands. */
export type Clause = (truth: boolean, demand: boolean) => string;

const clause =
  (is: string, isNot: string, must: string, mustNot: string): Clause =>
  (truth, demand) =>
    demand ? (truth ? must : mustNot) : truth ? is : isNot;

export const given = (field: string): Clause =>
  clause(
    say("clause.given", "{field} is given", { field }),
    say("clause.notGiven", "{field} is not given", { field }),
    say("clause.mustBeGiven", "{field} must be given", { field }),
    say("clause.mustNotBeGiven", "{field} must not be given", { field }),
  );

export const met = (rule: string): Clause =>
  clause(
    say("clause.met", "{rule} is met", { rule }),
    say("clause.notMet", "{rule} is not met", { rule }),
    say("clause.mustBeMet", "{rule} must be met", { rule }),
    say("clause.mustNotBeMet", "{rule} must not be met", { rule }),
  );

export const setTo = (field: string, value: string): Clause =>
  clause(
    say("clause.equals", "{field} is set to {value}", { field, value }),
    say("clause.notEquals", "{field} is not set to {value}", { field, value }),
    say("clause.mustEqual", "{field} must be set to {value}", { field, value }),
    say("clause.mustNotEqual", "{field} must not be set to {value}", { field, value }),
  );

export const givenWith = (field: string, value: string): Clause =>
  clause(
    say("clause.includes", "{field} is given with {value}", { field, value }),
    say("clause.notIncludes", "{field} is not given with {value}", { field, value }),
    say("clause.mustInclude", "{field} must be given with {value}", { field, value }),
    say("clause.mustNotInclude", "{field} must not be given with {value}", { field, value }),
  );

export const equalTo = (field: string, value: string): string =>
  say("noun.equals", "{field} set to {value}", { field, value });
export const including = (field: string, value: string): string =>
  say("noun.includes", "{field} including {value}", { field, value });

export const demands = (demand: string): string => say("rule.demand", "{demand}.", { demand });
export const when = (condition: string, all: readonly string[]): string =>
  say("rule.when", "If {condition}, {demand}.", { condition, demand: listOf(all, "and") });
export const onlyWhen = (demand: string, condition: string): string =>
  say("rule.onlyWhen", "{demand} if, and only if, {condition}.", { demand, condition });
export const atMostOneHolds = (clauses: readonly string[]): string =>
  say("rule.atMostOneHolds", "Only one of these can hold: {conditions}.", { conditions: clauses.join("; ") });

export const required = (name: string): string => say("rule.required", "{name} is required.", { name });
export const forbidden = (name: string, several: boolean): string =>
  several
    ? say("rule.forbiddenTogether", "{names} cannot be used together.", { names: name })
    : say("rule.forbidden", "{name} cannot be used.", { name });
export const requires = (name: string, needed: string, several: boolean): string =>
  several
    ? say("rule.requireTogether", "{names} together require {needed}.", { names: name, needed })
    : say("rule.requires", "{name} requires {needed}.", { name, needed });
export const together = (first: string, second: string): string =>
  say("rule.together", "{first} and {second} must be used together or not at all.", { first, second });
export const atMostOne = (names: readonly string[]): string =>
  say("rule.atMostOne", "Only one of {names} can be used.", { names: listOf(names, "and") });
export const allRequired = (names: readonly string[]): string =>
  say("rule.allRequired", "{names} are required.", { names: listOf(names, "and") });
