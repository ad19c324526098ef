import { printParseErrorCode, visit } from "jsonc-parser";
import type { Result } from "../index.js";
import { err, ok } from "../inside.js";
import { type Fault, lineAt } from "./decode.js";
import { JSON_DETAILS, syntax } from "./phrases.js";

const MAX_DEPTH = 100;

/** A number as the file spells it, so that `1.10` can stay `1.10` and a loss of precision can be seen. */
export class NumberLiteral {
  constructor(readonly text: string) {}
}

/** Reads strict JSON. `JSON.parse` would give no line, and would drop a repeated key and digits without a word. */
export function parseJson(text: string): Result<unknown, Fault> {
  const top: unknown[] = [];
  const open: (unknown[] | Record<string, unknown>)[] = [top];
  let key = "";
  let fault: Fault | undefined;
  const stop = (detail: string, offset: number): never => {
    fault = { reason: syntax(detail), line: lineAt(text, offset) };
    throw fault;
  };
  const add = (value: unknown): void => {
    const parent = open.at(-1) ?? top;
    if (Array.isArray(parent)) parent.push(value);
    else parent[key] = value;
  };
  const begin = (container: (typeof open)[number], offset: number): void => {
    add(container);
    if (open.push(container) > MAX_DEPTH + 1) stop(JSON_DETAILS.deep, offset);
  };
  try {
    visit(
      text,
      {
        onObjectBegin: (offset) => begin(Object.create(null), offset),
        onArrayBegin: (offset) => begin([], offset),
        onObjectEnd: () => void open.pop(),
        onArrayEnd: () => void open.pop(),
        onObjectProperty(name, offset) {
          key = name in (open.at(-1) ?? top) ? stop(JSON_DETAILS.twice(name), offset) : name;
        },
        onLiteralValue: (value, offset, size) =>
          add(typeof value === "number" ? new NumberLiteral(text.slice(offset, offset + size)) : value),
        onError: (code, offset) => stop(explain(printParseErrorCode(code), text, offset), offset),
      },
      { disallowComments: true, allowEmptyContent: true },
    );
  } catch (error) {
    if (!fault) throw error;
  }
  return fault ? err(fault) : ok(top[0]);
}

/** Names the usual causes. No detail quotes the file, which may hold secrets. */
function explain(code: string, text: string, offset: number): string {
  const character = text[offset] ?? "";
  if (/[“”„‘’]/.test(character)) return JSON_DETAILS.curly;
  if (character === "'") return JSON_DETAILS.single;
  if (character === "#" || code.includes("Comment")) return JSON_DETAILS.comment;
  if (code === "UnexpectedEndOfString") return JSON_DETAILS.unclosed;
  if (code === "InvalidEscapeCharacter" || code === "InvalidUnicode") return JSON_DETAILS.backslash;
  if (/[\]}]/.test(character) && text.slice(0, offset).trimEnd().endsWith(",")) return JSON_DETAILS.comma;
  if (code === "InvalidSymbol") return JSON_DETAILS.bare;
  return code.replace(/\B[A-Z]/g, " $&").toLowerCase();
}
