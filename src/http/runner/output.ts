import type { Writable } from "node:stream";
import { escapeControls } from "../../inside.js";
import { isJson } from "../endpoints/spec.js";

/** Deeper levels are indented no further, so that output stays linear in its input. */
const MAX_INDENT = 40;

export function isTerminal(output: Writable): boolean {
  return Boolean(Object(output).isTTY);
}

/** Streams a body: as it is to a pipe or a file, and as safe, readable text to a terminal. Says if it had any bytes. */
export async function writeBody(body: AsyncIterable<Uint8Array>, type: string, output: Writable): Promise<boolean> {
  const chunks = isTerminal(output) ? forTerminal(body, type) : body;
  let any = false;
  for await (const chunk of chunks) {
    any ||= chunk.length > 0;
    if (!(await write(output, chunk))) break;
  }
  return any;
}

/** Gives `false` once the reader has gone. Any other failure, such as a full disk, is thrown. */
export function write(output: Writable, chunk: string | Uint8Array): Promise<boolean> {
  // The callback gets the error, and the event that repeats it must not end the process.
  if (!output.listeners("error").includes(ignore)) output.on("error", ignore);
  return new Promise((resolve, reject) => {
    output.write(chunk, (error) =>
      !error || Object(error).code === "EPIPE" ? resolve(!error) : reject(new WriteError(error.message)),
    );
  });
}

export class WriteError extends Error {}

function ignore(): void {}

/** Escapes control characters, except those that lay text out. */
export function printable(text: string): string {
  return text.replace(/\r(?=\n|$)/g, "").replace(/[^\t\n]+/g, escapeControls);
}

/** Text in a charset that is not named, or not known, is read as UTF-8. */
export function decoderFor(type: string): InstanceType<typeof TextDecoder> {
  try {
    return new TextDecoder(/;\s*charset="?([^\s";]+)/i.exec(type)?.[1]);
  } catch {
    return new TextDecoder();
  }
}

async function* forTerminal(body: AsyncIterable<Uint8Array>, type: string): AsyncGenerator<string> {
  const format = isJson(type) ? indenter() : String;
  const decoder = decoderFor(type);
  let last = "\n";
  for await (const chunk of body) {
    const text = printable(format(decoder.decode(chunk, { stream: true })));
    last = text.at(-1) ?? last;
    yield text;
  }
  const rest = decoder.decode();
  yield rest || last !== "\n" ? `${rest}\n` : "";
}

/** Indents JSON piece by piece. Nothing is parsed, so it streams, and numbers keep their digits. */
function indenter(): (text: string) => string {
  let depth = 0;
  let inString = false;
  let escaped = false;
  let justOpened = false;
  const newLine = (): string => `\n${"  ".repeat(Math.min(depth, MAX_INDENT))}`;
  const step = (character: string): string => {
    if (inString) {
      inString = escaped || character !== '"';
      escaped = !escaped && character === "\\";
      return character;
    }
    const opens = character === "{" || character === "[";
    // Outside any bracket, it may be no JSON at all.
    if (depth === 0 && !opens && character !== '"') return character;
    if (/\s/.test(character)) return "";
    const closes = character === "}" || character === "]";
    if (closes) depth--;
    const before = closes !== justOpened ? newLine() : "";
    justOpened = opens;
    if (opens) depth++;
    inString = character === '"';
    return before + character + (character === "," ? newLine() : character === ":" ? " " : "");
  };
  return (text) => Array.from(text, step).join("");
}
