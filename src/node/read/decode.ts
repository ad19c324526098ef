import { Result } from "../../index.js";
import { brokenUtf16, legacyEncoding, notText, utf32 } from "./phrases.js";

/** Why a file cannot be used, and the line at fault if there is one. */
export interface Fault {
  readonly reason: string;
  readonly line?: number | undefined;
}

/** The text of a UTF-8 or UTF-16 file, without a byte-order mark and with `\n` for every line end. */
export function decode(bytes: Buffer): Result<string, Fault> {
  const start = bytes.toString("hex", 0, 4);
  if (start === "fffe0000" || start === "0000feff") return Result.err({ reason: utf32() });
  const order = start.startsWith("fffe") ? "le" : start.startsWith("feff") ? "be" : unmarkedOrder(bytes);
  let decoded: string;
  try {
    const data = order === "be" ? Buffer.from(bytes).swap16() : bytes;
    decoded = new TextDecoder(order ? "utf-16le" : "utf-8", { fatal: true }).decode(data);
  } catch {
    return Result.err(order ? { reason: brokenUtf16() } : { reason: legacyEncoding(), line: firstInvalidLine(bytes) });
  }
  // DOS tools end a file with Ctrl-Z, and joining files leaves byte-order marks at the starts of lines.
  const text = (decoded.endsWith("\x1a") ? decoded.slice(0, -1) : decoded)
    .replace(/\r\n?/g, "\n")
    .replace(/^\ufeff+/gm, "");
  const nul = text.indexOf("\0");
  return nul < 0 ? Result.ok(text) : Result.err({ reason: notText(), line: lineAt(text, nul) });
}

/** The number of the line that holds an offset. */
export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let end = text.indexOf("\n"); end >= 0 && end < offset; end = text.indexOf("\n", end + 1)) line++;
  return line;
}

/** Without a mark, UTF-16 shows in the zero halves of its ASCII characters, which UTF-8 text never has. */
function unmarkedOrder(bytes: Buffer): "le" | "be" | undefined {
  const size = Math.min(bytes.length, 4096);
  let lead = 0;
  for (let at = 0; at < size; at++) if (bytes[at] === 0) lead += at % 2 === 1 ? 1 : -1;
  if (bytes.length % 2 === 1 || Math.abs(lead) * 4 <= size) return undefined;
  return lead > 0 ? "le" : "be";
}

function firstInvalidLine(bytes: Buffer): number {
  const repaired = Buffer.from(bytes.toString("utf8"));
  const before = bytes.toString("latin1", 0, bytes.findIndex((byte, at) => byte !== repaired[at]) >>> 0);
  return lineAt(before.replace(/\r\n?/g, "\n"), before.length);
}
