// Turns the text of a config file into data.
import { Result } from "../../index.js";
import { clip, mask } from "../../inside.js";
import { type Fault, lineAt } from "../read/decode.js";
import { parseJson } from "../read/json.js";
import { lostPrecision, noFormat, notATable, syntax } from "../read/phrases.js";
import { isTable } from "./numbers.js";
import { asFormat, codeFence, inNoFormat, oddSpace } from "./phrases.js";

export type Format = (text: string) => unknown;

export interface Config {
  readonly table: Record<string, unknown>;
  /** The program's parser that read it, if one did. */
  readonly format: Format | undefined;
}

/** The spaces that come with text from a web page or a word processor. */
export const ODD_SPACES: RegExp = /[\u00a0\u2000-\u200b\u202f\u3000]/;

export function parseConfig(
  text: string,
  extension: string,
  formats: Map<string, Format>,
  part?: string,
): Result<Config, Fault> {
  const format = formats.get(extension);
  if (!format && !["", ".json", ".jsonc"].includes(extension)) {
    return Result.err({ reason: noFormat(extension, [...new Set([".json", ...formats.keys()])]) });
  }
  const data = format ? parseWith(format, text) : parseJson(text, part);
  // A file with nothing in it sets nothing.
  const table = data.ok ? (data.value ?? {}) : undefined;
  if (isTable(table)) return Result.ok({ table, format });
  return Result.err(pasted(text, data.ok ? { reason: notATable() } : data.error));
}

/** A pipe has no extension, so it is in the first format that finds a table of plausible keys in it. */
export function parsePiped(text: string, formats: Map<string, Format>): Result<Config, Fault> {
  const json = parseConfig(text, "", formats);
  if (json.ok || formats.size === 0) return json;
  const faults = formats.has(".json") ? [] : [asFormat(".json", json.error.line, json.error.reason)];
  for (const extension of formats.keys()) {
    const data = parseConfig(text, extension, formats);
    // YAML reads TOML's `a = "b: c"` as a table with the key `a = "b`.
    if (data.ok && !Object.keys(data.value.table).some((key) => key.includes("="))) return data;
    const { line, reason }: Fault = data.ok ? { reason: notATable() } : data.error;
    faults.push(asFormat(extension, line, reason));
  }
  return Result.err({ reason: inNoFormat(faults) });
}

/** Names the cause of a syntax error if it is one that pasting leaves behind. */
export function pasted(text: string, fault: Fault): Fault {
  const fence = text.search(/^```/m);
  if (fence >= 0) return { reason: codeFence(), line: lineAt(text, fence) };
  let start = 0;
  for (let line = 1; line < (fault.line ?? 0); line++) start = text.indexOf("\n", start) + 1;
  const end = fault.line ? text.indexOf("\n", start) : -1;
  // One between quotes, or in a comment, is text.
  const bare = text.slice(start, end < 0 ? undefined : end).replace(/"[^"\n]*"|'[^'\n]*'|(?:#|\/\/).*/g, "");
  const space = bare.search(ODD_SPACES);
  return space < 0 ? fault : { reason: oddSpace(), line: fault.line ?? lineAt(bare, space) };
}

function parseWith(format: Format, text: string): Result<unknown, Fault> {
  try {
    return Result.ok(format(text));
  } catch (thrown) {
    // smol-toml and yaml each have their own place for the line. After its first line a message quotes the file.
    const { message = thrown, line, linePos } = Object(thrown);
    const [detail = ""] = String(message).split("\n");
    const reason = /lossless/.test(detail) ? lostPrecision() : syntax(hideExcerpts(clip(detail, 200), text));
    return Result.err({ reason, line: [line, linePos?.[0]?.line].find(Number.isInteger) });
  }
}

/** Masks what a parser's message quotes of its file: a last word after a colon, quoted text, and any word but a plain one. */
function hideExcerpts(message: string, file: string): string {
  return message.replace(
    /(?<=: )\S{2,}(?=$| at line)|(?<=")[^"\s]{2,}(?=")|(?<!\S)(?![A-Z]?[a-z-]+\b\W*(?:\s|$))[^\s"]{4,}/g,
    (part) => mask(part, "value", file.includes(part)),
  );
}
