import type { Readable, Writable } from "node:stream";
import { Result, type ValueParser } from "../../index.js";
import { fromText, type SchemaParser } from "../../inside.js";
import { codeOf, fs, paths } from "../read/builtins.js";
import { noParent, systemFailure } from "../read/phrases.js";
import { deviceOf, shellSlip, withSlashes } from "../read/windows.js";
import { checkPath } from "./path.js";
import { refuseIfInput, startReading, unusedInputs } from "./same-file.js";
import { openStdout } from "./stdout.js";

/** A file to read, or standard input. */
export interface Input {
  /** `-` for standard input. */
  readonly path: string;
  open(): Readable;
}

/** A file to write, or standard output. */
export interface Output {
  /** `-` for standard output. */
  readonly path: string;
  /** Creates or truncates the file, unless `append` is set. Throws rather than truncate an input that is still to be read. */
  open(settings?: { readonly append?: boolean | undefined }): Writable;
}

/** What `input` makes of `-`, for use as a default. */
export const stdin: Input = { path: "-", open: () => process.stdin };

/** What `output` makes of `-`, for use as a default. */
export const stdout: Output = {
  path: "-",
  open({ append } = {}) {
    if (!append) refuseIfInput("-");
    return openStdout();
  },
};

export function readInput(text: string): Result<Input, string> {
  if (text === "-") return Result.ok(stdin);
  const checked = checkPath(text, { mustExist: true, kind: "file" });
  if (!checked.ok) return checked;
  const path = checked.value;
  const [unused, entry] = [unusedInputs(), { path }];
  unused.add(entry);
  return permitted(path, "R_OK", {
    // A program that takes the path may read the file by itself, and then write it in place.
    get path() {
      unused.delete(entry);
      return path;
    },
    open() {
      unused.delete(entry);
      return startReading(path);
    },
  });
}

const readable: SchemaParser<Input> = {
  type: "file",
  "~own": { stdin: true },
  paths: "file",
  parse: /* @__PURE__ */ fromText(readInput),
  format: ({ path }) => path,
};

/** A readable file, or `-` for standard input. Nothing is opened until the program asks. */
export const input: ValueParser<Input> = readable;

export function readOutput(text: string): Result<Output, string> {
  if (text === "-") return Result.ok(stdout);
  const checked = checkPath(text, { kind: "file" });
  if (!checked.ok) return checked;
  const path = checked.value;
  const unused = unusedInputs();
  const open: Output["open"] = ({ append } = {}) => {
    if (!append) refuseIfInput(path, unused);
    return fs().createWriteStream(path, { flags: append ? "a" : "w" });
  };
  if (deviceOf(path)) return Result.ok({ path, open });
  const slip = shellSlip(path);
  if (slip) return Result.err(slip);
  const exists = fs().existsSync(path);
  // On Windows, Node drops a separator at the end, and would write a file where a folder was meant.
  if (withSlashes(path).endsWith("/")) return Result.err(exists ? systemFailure("ENOTDIR") : noParent());
  const folder = paths().dirname(path);
  if (!fs().existsSync(folder)) return Result.err(noParent());
  return permitted(exists ? path : folder, "W_OK", { path, open });
}

/** A file that can be written, or `-` for standard output. Nothing is created until the program opens it. */
export const output: ValueParser<Output> = {
  type: "file",
  paths: "file",
  parse: /* @__PURE__ */ fromText(readOutput),
  format: ({ path }) => path,
};

function permitted<T>(path: string, mode: "R_OK" | "W_OK", value: T): Result<T, string> {
  try {
    if (!deviceOf(path)) fs().accessSync(path, fs().constants[mode]);
    return Result.ok(value);
  } catch (error) {
    return Result.err(systemFailure(codeOf(error)));
  }
}
