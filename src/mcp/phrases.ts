import { listOf, quote } from "../inside.js";

export const NOT_INSTALLED =
  'Serving MCP needs the package @modelcontextprotocol/server. Install it with "npm install @modelcontextprotocol/server".';
export const NOT_A_PROGRAM = "serveMcp takes the program that app.finish gives.";
export const NO_TOOLS = "There is nothing to serve. Give tool: true to each app.command that clients may call.";

const named = (path: readonly string[]): string => quote(path.join(" "));
const allowed = (most: number): string => `up to ${most} ASCII letters, digits, "_", "-" and "."`;

export const badName = (path: readonly string[], most: number): string =>
  `The command ${named(path)} cannot be a tool, whose name has ${allowed(most)}.`;
export const sameName = (first: readonly string[], second: readonly string[], name: string): string =>
  `The commands ${named(first)} and ${named(second)} would both be the tool ${quote(name)}. Rename one.`;
export const badKey = (path: readonly string[], field: string, most: number): string =>
  `${field} of ${named(path)} cannot be a tool's input, whose key has ${allowed(most)}.`;
export const sameKey = (path: readonly string[], first: string, second: string, key: string): string =>
  `${first} and ${second} of ${named(path)} would both be the input ${quote(key)}. Rename one.`;
export const THE_CHOICE = "the choice of a form";
export const hasSubcommands = (path: readonly string[]): string =>
  `The command ${named(path)} cannot be a tool, because its builder has subcommands. Use app.group.`;
export const insideCommand = (path: readonly string[]): string =>
  `The command ${named(path)} cannot be a tool, because it is in another command's builder. Use app.group.`;

export const cannotBeCalled = (tool: string, field: string): string =>
  `The tool ${quote(tool)} cannot be called, because ${field} is required but is no input. Give it an env or a default.`;
export const lineIgnored = (name: string): string =>
  `The tools take no options from this command line, because it is not a valid one for ${name}.`;
export const notStructured = (reason: string): string =>
  `The handler's result is not sent, as it is not JSON: ${reason}`;

export const unknownTool = (name: string): string => `There is no tool ${quote(name)}.`;
export const unknownKey = (key: string, meant: string | undefined): string =>
  `There is no input ${quote(key)}.${meant ? ` Did you mean ${quote(meant)}?` : ""}`;
export const wrongInput = (key: string, reason: string): string => `The input ${quote(key)} ${reason}.`;
export const ofTwoForms = (keys: readonly string[]): string =>
  `The inputs ${listOf(
    keys.map((key) => quote(key)),
    "and",
  )} belong to different forms, and cannot be given together.`;
export const notInForm = (key: string, form: string): string =>
  `The input ${quote(key)} does not belong to the form ${quote(form)}.`;
export const formNeeded = (key: string, forms: readonly string[]): string =>
  `The input ${quote(key)} is required, and ${oneOf(forms)}.`;

export const oneOf = (words: readonly string[]): string =>
  `must be ${listOf(
    words.map((word) => quote(word)),
    "or",
  )}`;
export const OBJECTS = "must be a list of objects";
export const ONE_VALUE = "must be text, a number, true or false";
export const A_LIST = "must be a list";
export const A_PATH = "must be a path, as text";
export const NOT_TEXT = "is not valid Unicode";
export const INEXACT = "is too large to be exact as a JSON number, so give it as text";
export const NO_STDIN = "must name a file, since a tool has no standard input";
export const THE_PROTOCOL = "names the stream that carries the protocol";
export const aTuple = (size: number): string => `takes ${size} values at a time, as a list`;

export const failed = (exitCode: number): string => `The command ended with exit code ${exitCode}.`;
export const tooLong = (mebibytes: number): string =>
  `The command has run, but its output is more than the ${mebibytes} MiB that a reply can hold.`;

export const byDefault = (text: string): string => `Default: ${text}`;
export const deprecated = (advice: string): string => `Deprecated: ${advice}`;
export const bareUse = (text: string): string => `true stands for ${text || "the option without a value"}.`;
export const format = (type: string): string => `Format: ${type}.`;
export const mustMatch = (pattern: string, flags = ""): string => `It must match /${pattern}/${flags}.`;

export const FORMS = "Give the inputs of one of these forms:";
export const WHICH_FORM = "The form to use. It can be left out if only one form has the inputs that are given.";
export const form = (name: string, keys: readonly string[]): string => `- ${name}: ${keys.join(", ") || "no inputs"}.`;
export const optional = (key: string): string => `${key} (optional)`;

const HOW_MANY = { oneOf: "exactly one", maybeOneOf: "at most one", together: "all or none" };
/** Each member is the keys of its inputs. */
export const optionSet = (kind: keyof typeof HOW_MANY, members: readonly (readonly string[])[]): string =>
  `Give ${HOW_MANY[kind]} of: ${members.map((keys) => (keys.length > 1 ? `(${keys.join(", ")})` : keys)).join(", ")}.`;
