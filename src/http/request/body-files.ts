// The files that a body is read from. The path `-` is standard input.

import { Result } from "../../index.js";
import {
  checkPath,
  codeOf,
  decode,
  deviceOf,
  type Fault,
  fs,
  homeFolder,
  isAtHome,
  noHome,
  systemFailure,
  unreadable,
} from "../../node/shared.js";
import { HttpError } from "../error.js";
import { BODY_TOO_LARGE } from "../phrases.js";

const LIMIT = 64 * 1024 * 1024;

/** A file in the place of a value. */
export class FileValue {
  constructor(readonly path: string) {}
}

/** The path of a file that is there, with `~` expanded. */
export function findFile(text: string): Result<string, string> {
  if (text === "-") return Result.ok(text);
  return isAtHome(text) && !homeFolder() ? Result.err(noHome()) : checkPath(text, { mustExist: true, kind: "file" });
}

export function refuse(message: string): never {
  throw new HttpError("request", message);
}

/** The value that was read from `path`, or a refusal that names the place. */
export function orRefuse<T>(path: string, result: Result<T, Fault>): T {
  if (result.ok) return result.value;
  const { reason, line } = result.error;
  return refuse(`${path === "-" ? "Standard input" : path}${line === undefined ? "" : `:${line}`}: ${reason}`);
}

/** A plain file as a blob, which streams with its length known and can be sent again. */
export async function asBlob(path: string): Promise<Blob | undefined> {
  if (path === "-" || deviceOf(path)) return undefined;
  try {
    fs().accessSync(path, fs().constants.R_OK);
    const stats = fs().statSync(path);
    // A file under /proc has content, and the size 0.
    return stats.isFile() && stats.size > 0 ? await fs().openAsBlob(path) : undefined;
  } catch (error) {
    return refuse(`${path}: ${unreadable(systemFailure(codeOf(error)))}`);
  }
}

export function stream(path: string): AsyncIterable<Buffer> {
  return path === "-" ? process.stdin : fs().createReadStream(path);
}

export async function readText(path: string): Promise<string> {
  return orRefuse(path, decode(await readBytes(path)));
}

export async function readBytes(path: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of stream(path)) {
      size += chunk.length;
      if (size > LIMIT) break;
      chunks.push(chunk);
    }
  } catch (error) {
    return orRefuse<never>(path, Result.err({ reason: unreadable(systemFailure(codeOf(error))) }));
  }
  return orRefuse(path, size > LIMIT ? Result.err({ reason: BODY_TOO_LARGE }) : Result.ok(Buffer.concat(chunks)));
}
