// How rules read, in help and in errors. Conditions are noun phrases, and rules are sentences about them.
import { listOf } from "../list.js";

export const equalTo = (field: string, value: unknown): string => `${field} set to "${String(value)}"`;
export const including = (field: string, value: unknown): string => `${field} including "${String(value)}"`;
export const absent = (name: string): string => `the absence of ${name}`;

export const required = (name: string): string => `${name.charAt(0).toUpperCase()}${name.slice(1)} is required.`;
export const forbidden = (name: string): string => `${name} cannot be used.`;
export const requires = (name: string, needed: string): string => `${name} requires ${needed}.`;
export const together = (a: string, b: string): string => `${a} and ${b} must be used together or not at all.`;
export const atMostOne = (names: readonly string[]): string => `Only one of ${listOf(names, "and")} can be used.`;
export const allRequired = (names: readonly string[]): string => `${listOf(names, "and")} are required.`;
