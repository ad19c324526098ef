// Regular expressions test single characters only: one made of a whole pattern backtracks for seconds on a few stars.
import { Result, type ValueParser } from "../../index.js";
import { fromText } from "../../inside.js";
import { onWindows, withSlashes } from "../read/windows.js";
import { expandBraces, tokens } from "./braces.js";
import { badGlob, badSet } from "./phrases.js";

/** A pattern that paths can be matched against. */
export interface Glob {
  readonly matches: (path: string) => boolean;
  readonly pattern: string;
}

/** Takes one item that it accepts, or any number of them: characters in a name, or names in a path. */
interface Step {
  readonly accepts: (item: string) => boolean;
  readonly many?: boolean;
  /** Items that it takes in a row instead. */
  readonly spelt?: readonly string[] | undefined;
}

/** Follows every way through the steps at once, so each step looks at each item at most once. */
function fits(steps: readonly Step[], items: readonly string[]): boolean {
  let reached = [true];
  for (const { accepts, many, spelt } of steps) {
    const next = many ? reached : [];
    items.forEach((item, at) => {
      if (reached[at] && accepts(item)) next[at + 1] = true;
      if (reached[at] && spelt?.every((each, offset) => items[at + offset] === each)) next[at + spelt.length] = true;
    });
    if (next.length === 0) return false;
    reached = next;
  }
  return reached[items.length] === true;
}

const CLASSES: Record<string, string> = {
  "[:alnum:]": "\\p{L}\\d",
  "[:alpha:]": "\\p{L}",
  "[:ascii:]": "\\0-\\x7f",
  "[:blank:]": " \\t",
  "[:cntrl:]": "\\p{Cc}",
  "[:digit:]": "\\d",
  "[:graph:]": "\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}",
  "[:lower:]": "\\p{Ll}",
  "[:print:]": "\\P{Cc}",
  "[:punct:]": "\\p{P}\\p{S}",
  "[:space:]": "\\s",
  "[:upper:]": "\\p{Lu}",
  "[:word:]": "\\p{L}\\d_",
  "[:xdigit:]": "\\da-fA-F",
};

const unescaped = (token: string): string => token.replace(/^\\(?=.)/s, "");

function characterSet(token: string): RegExp {
  const code = (character: string): string => `\\u{${unescaped(character).codePointAt(0)?.toString(16)}}`;
  const [, not, body = ""] = /^\[([!^])?(.*)\]$/s.exec(token) ?? [];
  if (!body) throw new Error(badGlob());
  // An unknown class becomes a lone `\p`, which RegExp refuses as it does a backward range.
  const members = body.replace(/\[:\w+:\]|(\\?.)(?:-(\\?.))?/gsu, (name, from?: string, to?: string) =>
    from ? code(from) + (to ? `-${code(to)}` : "") : (CLASSES[name] ?? "\\p"),
  );
  try {
    return new RegExp(`[${not ? "^" : ""}${members}]`, "u");
  } catch {
    throw new Error(badSet());
  }
}

function characterStep(token: string): Step {
  if (token === "*" || token === "?") return { accepts: () => true, many: token === "*" };
  const [set, text] = [token[0] === "[" && characterSet(token), unescaped(token)];
  // A plain set also stands for its own text, since folders have such names: `app/[slug]/*.tsx`.
  const spelt = set && /^\[(?!!)[^-*+?.^${}(|)[\]\\]+\]$/.test(token) ? [...token] : undefined;
  return { accepts: (character) => (set ? set.test(character) : character === text), spelt };
}

function nameStep(parts: readonly string[]): Step {
  if (parts.join("") === "**") return { accepts: (name) => name[0] !== ".", many: true };
  const steps = parts.map(characterStep);
  if (!parts.some((part) => /^[*?[]/.test(part))) {
    const text = parts.map(unescaped).join("");
    return { accepts: (name) => name === text };
  }
  const skipped = /^\\?\./.test(parts.join("")) ? /^\.{0,2}$/ : /^(\.|$)/;
  return { accepts: (name) => !skipped.test(name) && fits(steps, [...name]) };
}

const withoutDot = (path: string): string => path.replace(/^(?:\.\/)+/, "");

function pathSteps(pattern: string): Step[] {
  let name: string[] = [];
  const names = [name];
  for (const token of tokens(withoutDot(pattern))) {
    if (unescaped(token) === "/") {
      name = [];
      names.push(name);
    } else name.push(token);
  }
  const steps = names.map(nameStep);
  // `packages/*/**` means what is inside each package, and so not the file `packages/README.md`.
  const last = steps.findLastIndex(({ many }) => !many);
  if (last < steps.length - 1 && names[last]?.at(-1) === "*") steps.push({ accepts: (name) => name[0] !== "." });
  return steps;
}

/** On Windows a backslash separates names. It escapes only a bracket or a brace, since no name there has `*` or `?`. */
function withSeparators(pattern: string): string {
  const separates = (token: string): boolean => token[0] === "\\" && !/[[\]{}]/.test(token);
  return tokens(pattern)
    .map((token) => (separates(token) ? withSlashes(token) : token))
    .join("");
}

export function readGlob(pattern: string): Result<Glob, string> {
  if (!pattern || pattern.length > 4096) return Result.err(badGlob());
  const body = pattern.replace(/^!+/, "");
  const negated = (pattern.length - body.length) % 2 === 1;
  try {
    const choices = expandBraces(onWindows() ? withSeparators(body) : body).map(pathSteps);
    const ownText = withSlashes(pattern);
    const matches = (path: string): boolean => {
      const text = withoutDot(withSlashes(path));
      // The shell may have put a file's name in the pattern's place, and that name may hold braces.
      if (text === ownText) return true;
      const names = text.split("/");
      // A folder may be written with a slash at its end.
      const forms = names.at(-1) ? [names] : [names, names.slice(0, -1)];
      return path !== "" && negated !== choices.some((steps) => forms.some((form) => fits(steps, form)));
    };
    return Result.ok({ pattern, matches });
  } catch (error) {
    return Result.err(Object(error).message);
  }
}

/** A pattern with `*`, `**`, `?`, `[a-z]`, `{a,b}`, `{1..9}` and a leading `!`, as a matcher. No file is read. */
export const glob: ValueParser<Glob> = {
  type: "glob",
  parse: /* @__PURE__ */ fromText(readGlob),
  format: ({ pattern }) => pattern,
};
