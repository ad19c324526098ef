import picomatch from "picomatch";
import type { ValueParser } from "../index.js";
import { err, fromText, ok } from "../inside.js";
import { BAD_GLOB } from "./phrases.js";

/** A pattern that paths can be matched against. */
export interface Glob {
  readonly matches: (path: string) => boolean;
  readonly pattern: string;
}

const withoutDot = (path: string): string => path.replace(/^(?:\.\/)+/, "");

/** A pattern with `*`, `**`, `?`, `[a-z]`, `{a,b}` and a leading `!`, as a matcher. No file is read. */
export const glob: ValueParser<Glob> = {
  type: "glob",
  parse: /* @__PURE__ */ fromText((pattern) => {
    try {
      // Brackets are text, as in "notes (2).txt", where picomatch would make them a group.
      const literal = pattern.replace(/\\.|[()|]/g, (found) => (found.length > 1 ? found : `\\${found}`));
      const settings = { maxLength: 4096, noextglob: true, strictBrackets: true, posix: true };
      const matches = picomatch(literal, { ...settings, windows: process.platform === "win32" });
      return ok({ pattern, matches: (path: string) => matches(withoutDot(path)) });
    } catch {
      return err(BAD_GLOB);
    }
  }),
  format: ({ pattern }) => pattern,
};
