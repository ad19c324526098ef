// What is said about a body's fields and media types. No sentence repeats a value, which may be secret.
import { inEnglish, listOf, quote } from "../../inside.js";

export const FIELD_HELP =
  "One key of the body, on top of --data: key=value, a.b=value, key=@FILE or key:=JSON. Repeat a key for a list.";
export const TYPE_HELP = "The media type of the body. Without it, the one that the body fits.";
export const NOT_A_FIELD = "expected key=value, key=@FILE or key:=JSON";
export const BAD_KEY = "a key has 1 to 100 parts between dots, and none is empty";
export const BODY_REQUIRED = "A body is required. Give it with -d/--data, or key by key with --field.";
export const FIELDS_NEED_OBJECT = "Fields make a JSON object, and this body is not one. Give all of it with --data.";
export const NOT_A_PATCH = 'A JSON Patch is a list such as [{"op": "remove", "path": "/a"}].';
export const STDIN_TWICE = "Standard input can be read only once, and the body names it twice.";
export const NOT_FINITE = "The body has a number that JSON cannot hold.";
export const AT_IS_A_FILE = `A value that starts with @ is a file. For text, write key:='"@text"'.`;

export const cannotWrite = (key: string, obstacle: string): string => `The key ${quote(key)} ${obstacle}.`;
export const needsPartHeader = (name: string): string =>
  `needs the header ${quote(name)} on its part, and parts are sent without further headers`;
export const unknownStyle = (style: string): string => `has the style ${quote(style)}, which a form cannot have`;
export const notAsJson = (type: string): string => `is sent as ${type}, so give it as text or a file, not as an object`;
export const fileOrText = (key: string): string =>
  `The key ${quote(key)} takes a file or text, and its value names a file. Write ${key}=@FILE or ${key}:='"text"'.`;
export const noFileFor = (key: string, path: string, reason: string): string =>
  `${path}, the file for ${quote(key)}: ${reason}`;
export const orAnotherType = (types: readonly string[]): string =>
  `It was read as JSON. To send it as ${inEnglish(listOf)(types, "or")}, give --content-type.`;
export const nameTheType = (types: readonly string[]): string =>
  `The body must be ${inEnglish(listOf)(types, "or")}. Say which type it is with --content-type.`;
export const needsBoundary = (type: string): string =>
  `A body of ${type} is sent as it is written. Name its boundary with --content-type '${type}; boundary=...'.`;
export const notOffered = (types: readonly string[]): string => `expected ${inEnglish(listOf)(types, "or")}`;
export const takesNoFields = (type: string): string => `A body of ${type} has no fields. Give it with --data.`;
export const givenTwice = (key: string): string => `The key ${quote(key)} is given twice, and it is not a list.`;
export const hasNoKeys = (key: string): string =>
  `The key ${quote(key)} is not an object, so it has no keys. Give it whole, as ${key}:=JSON.`;
export const wrongType = (key: string, wanted: readonly string[]): string =>
  `The key ${quote(key)} takes ${inEnglish(listOf)(wanted, "or")}.`;
export const unknownKey = (key: string, near: string | undefined): string =>
  `The body has no key ${quote(key)}.${near === undefined ? "" : ` Did you mean ${quote(near)}?`}`;
export const missingKeys = (keys: readonly string[]): string =>
  `The body needs ${inEnglish(listOf)(
    keys.map((key) => quote(key)),
    "and",
  )}.`;
export const wrongFileType = (key: string, found: string, wanted: string): string =>
  `The key ${quote(key)} takes a file of ${wanted}, and this one is named as ${found}.`;
export const fileInside = (key: string): string =>
  `A file is a part of its own in a multipart form, so it cannot stand inside ${quote(key)}.`;

export const TYPE_NAMES: Readonly<Record<string, string>> = {
  integer: "a whole number",
  number: "a number",
  boolean: "true or false",
  object: "an object (key.name=value or key:=JSON)",
  array: "a list (key:=JSON)",
};
