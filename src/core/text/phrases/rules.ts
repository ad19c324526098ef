// How rules read, in help and in errors. Conditions are noun phrases, and rules are sentences about them.
// A negation makes a poor noun, so a rule that holds one is made of clauses.
import { listOf } from "../list.js";

export const equalTo = (field: string, value: unknown): string => `${field} set to "${String(value)}"`;
export const including = (field: string, value: unknown): string => `${field} including "${String(value)}"`;

/** `--a is given`, `--a is not given`, `--a must be given` or `--a must not be given`. */
export const clause = (subject: string, rest: string, truth: boolean, demand: boolean): string =>
  `${subject} ${demand ? "must" : "is"}${truth ? "" : " not"}${demand ? " be" : ""} ${rest}`;
export const GIVEN = "given";
export const MET = "met";
export const valued = (kind: "equals" | "includes", value: unknown): string =>
  `${kind === "equals" ? "set to" : "given with"} "${String(value)}"`;
export const when = (condition: string, demands: readonly string[]): string =>
  `If ${condition}, ${listOf(demands, "and")}.`;
export const onlyWhen = (demand: string, condition: string): string => `${demand} if, and only if, ${condition}.`;
export const atMostOneHolds = (clauses: readonly string[]): string =>
  `Only one of these can hold: ${clauses.join("; ")}.`;

export const required = (name: string): string => `${name} is required.`;
export const forbidden = (name: string, several: boolean): string =>
  `${name} cannot be used${several ? " together" : ""}.`;
export const requires = (name: string, needed: string, several: boolean): string =>
  `${name} ${several ? "together require" : "requires"} ${needed}.`;
export const together = (a: string, b: string): string => `${a} and ${b} must be used together or not at all.`;
export const atMostOne = (names: readonly string[]): string => `Only one of ${listOf(names, "and")} can be used.`;
export const allRequired = (names: readonly string[]): string => `${listOf(names, "and")} are required.`;
