import { printParseErrorCode, visit } from "jsonc-parser";
import { Result } from "../../index.js";
import { hashComment } from "../config/phrases.js";
import { type Fault, lineAt } from "./decode.js";
import { JSON_DETAILS, syntax } from "./phrases.js";

const MAX_DEPTH = 100;

/** A number as the file spells it, so that `1.10` can stay `1.10` and a loss of precision can be seen. */
export class NumberLiteral {
  constructor(readonly text: string) {}
}

/**
 * Reads JSON with comments. `JSON.parse` would give no line, and would silently drop a repeated key and digits.
 * With `part`, the dotted path of the one table that will be read, a key may be repeated anywhere else.
 */
export function parseJson(source: string, part?: string): Result<unknown, Fault> {
  const text = source.length > 1_000_000 ? withoutPadding(source) : source;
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
    if (open.push(container) > MAX_DEPTH + 1) stop(JSON_DETAILS.deep(), offset);
  };
  try {
    visit(
      text,
      {
        onObjectBegin: (offset) => begin(Object.create(null), offset),
        onArrayBegin: (offset) => begin([], offset),
        onObjectEnd: () => void open.pop(),
        onArrayEnd: () => void open.pop(),
        onObjectProperty(name, offset, _size, _line, _column, pathOf) {
          key = name;
          if (!(name in (open.at(-1) ?? top))) return;
          const path = `${[...pathOf(), name].join(".")}.`;
          const matters = part === undefined || path.startsWith(`${part}.`) || `${part}.`.startsWith(path);
          if (matters) stop(JSON_DETAILS.twice(name), offset);
        },
        onLiteralValue: (value, offset, size) =>
          add(typeof value === "number" ? new NumberLiteral(text.slice(offset, offset + size)) : value),
        onError: (code, offset) => stop(explain(printParseErrorCode(code), text, offset), offset),
      },
      { allowTrailingComma: true, allowEmptyContent: true },
    );
  } catch (error) {
    if (!fault) throw error;
  }
  return fault ? Result.err(fault) : Result.ok(top[0]);
}

/** The scanner gathers blanks one by one, so that a run of 16 MiB would exhaust a heap of 512 MB. Lines stay as they are. */
function withoutPadding(text: string): string {
  const token = /\\.|"|\/[/*]|[ \t]+/g;
  const pieces: string[] = [];
  let from = 0;
  for (let quoted = false, found = token.exec(text); found; found = token.exec(text)) {
    const [piece] = found;
    if (piece === '"') quoted = !quoted;
    else if (quoted) continue;
    else if (piece[0] === "/") {
      const closer = piece === "//" ? "\n" : "*/";
      const end = text.indexOf(closer, token.lastIndex);
      token.lastIndex = end < 0 ? text.length : end + closer.length;
    } else if (piece.length > 1000) {
      pieces.push(text.slice(from, found.index));
      from = token.lastIndex;
    }
  }
  return [...pieces, text.slice(from)].join(" ");
}

/** Names the usual causes. No detail quotes the file, which may hold secrets. */
function explain(code: string, text: string, offset: number): string {
  const character = text[offset] ?? "";
  if (/[“”„‘’]/.test(character)) return JSON_DETAILS.curly();
  if (character === "'") return JSON_DETAILS.single();
  if (character === "#") return hashComment();
  if (code === "UnexpectedEndOfString") return JSON_DETAILS.unclosed();
  if (code === "InvalidEscapeCharacter" || code === "InvalidUnicode") return JSON_DETAILS.backslash();
  if (code === "InvalidSymbol") return JSON_DETAILS.bare();
  return JSON_DETAILS.other(code);
}
