// What a command printed, returned and threw, as a tool's result.

import type { CallToolResult } from "@modelcontextprotocol/server";
import type { OutputStream } from "../app/index.js";
import { type Ending, exitCodeOf, isCliError, sink } from "../app/shared.js";
import { mask, messageOf, type Parsed } from "../inside.js";
import * as say from "./phrases.js";
import { warn } from "./warn.js";

/** The SDK's client drops the connection at a message of 10 MiB. */
const MAX_MIB = 8;
const MAX_BYTES = MAX_MIB * 2 ** 20;

export interface Recording {
  readonly stream: OutputStream;
  /** Ends the recording, and gives its text. */
  finish(): string;
}

/** Keeps little more than a reply can hold. What comes after the end goes to the server's stderr, as all does with `echo`. */
export function record(echo: boolean): Recording {
  let chunks: Buffer[] | undefined = [];
  let size = 0;
  const stream = sink((chunk) => {
    if (echo || !chunks) process.stderr.write(chunk);
    if (size <= MAX_BYTES) chunks?.push(Buffer.from(chunk.subarray(0, MAX_BYTES + 1)));
    size += chunk.length;
  });
  const finish = (): string => {
    const text = Buffer.concat(chunks ?? []).toString();
    chunks = undefined;
    return text;
  };
  return { stream, finish };
}

export function refusal(sentences: readonly string[]): CallToolResult {
  return { content: textOf(sentences.join("\n")), isError: true };
}

export function replyOf({ errors, result }: Ending, stdout: string, stderr: string, parsed?: Parsed): CallToolResult {
  const reply = errors.length > 0 ? failure(errors, stdout, stderr, parsed?.secrets()) : success(result, stdout);
  return Buffer.byteLength(JSON.stringify(reply)) > MAX_BYTES ? refusal([say.tooLong(MAX_MIB)]) : reply;
}

function success(result: unknown, stdout: string): CallToolResult {
  const structuredContent = structured(result);
  const isText = ["string", "number", "bigint"].includes(typeof result);
  if (!structuredContent) return { content: textOf(stdout || (isText ? String(result) : "")) };
  // Some clients show only the text.
  return { content: textOf(stdout || JSON.stringify(structuredContent)), structuredContent };
}

/** A command may have explained itself on stderr, and then thrown only to set the exit code. */
function failure(errors: readonly unknown[], stdout: string, stderr: string, secrets?: string[]): CallToolResult {
  const exitCode = exitCodeOf(errors);
  const sentences = errors.flatMap((error) => (isCliError(error) ? [error.message, error.hint] : messageOf(error)));
  const reason = mask(sentences.filter(Boolean).join("\n"), "word", secrets);
  if (!exitCode) return { content: textOf(stdout, reason) };
  return { content: textOf(stdout, mask(stderr, "word", secrets), reason || say.failed(exitCode)), isError: true };
}

function textOf(...texts: string[]): CallToolResult["content"] {
  return texts.filter(Boolean).map((text) => ({ type: "text", text }));
}

function structured(result: unknown): Record<string, unknown> | undefined {
  // A short arrow function returns whatever its last call did, which may be a stream or a child process.
  if (typeof result !== "object" || result === null || result instanceof process.getBuiltinModule("node:events"))
    return undefined;
  try {
    const data = JSON.parse(JSON.stringify(result, (_, value: unknown) => jsonable(value)));
    // Older versions of the protocol take only an object.
    return Object(data) === data && !Array.isArray(data) ? data : { result: data };
  } catch (error) {
    warn(say.notStructured(messageOf(error)));
    return undefined;
  }
}

function jsonable(value: unknown): unknown {
  if (typeof value === "bigint") return String(value);
  if (value instanceof Map) return Object.fromEntries(value);
  return value instanceof Set ? [...value] : value;
}
