// Whether one parser takes every word that another did, and reads it alike.
import { type AcceptsConfig, type TuplePartConfig, Value, type ValueParser } from "../../index.js";
import { isOption } from "../../inside.js";
import * as say from "./phrases.js";
import { isNarrower } from "./ranges.js";
import type { FieldOf } from "./scope.js";

/** A parser that is not made of others. */
type Branch = AcceptsConfig & Pick<TuplePartConfig, "extensions">;

/** The kinds that take all words of another, to the same effect. */
const WIDER: Readonly<Record<string, readonly string[]>> = {
  choice: ["str", "arg", "bytes"],
  str: ["arg", "bytes"],
  arg: ["bytes"],
  bytes: ["arg"],
  f32: ["f64"],
  file: ["path"],
  dir: ["path"],
};

const NUMERIC = ["int", "f32", "f64", "dec"];

const isText = ({ kind }: Branch): boolean => ["choice", "str", "arg", "bytes"].includes(kind);

/** The parsers that are tried in turn. What a mapper makes of a value is the program's own affair. */
function branchesOf({ accepts, type, choices, extensions }: TuplePartConfig): Branch[] {
  const open = ({ of, ...own }: Branch): Branch[] =>
    // A range around other parsers bounds what they give, so it is compared as a whole.
    of && own.min === undefined && own.max === undefined
      ? of.flatMap((part) => open({ choices: of.length > 1 ? undefined : own.choices, extensions, ...part }))
      : [{ ...own, of }];
  return open({ ...(accepts ?? { kind: type }), choices, extensions });
}

/** What a parser has lost, as the rest of a sentence about its field. */
export function narrowing(old: TuplePartConfig, now: TuplePartConfig): string | undefined {
  if (!old.accepts || !now.accepts) return roughNarrowing(old, now);
  const [olds, nows] = [branchesOf(old), branchesOf(now)];
  for (const [at, was] of olds.entries()) {
    const problem = was.choices ? lostChoices(was, olds.slice(0, at), nows) : lostWords(was, olds.slice(0, at), nows);
    if (problem) return problem;
  }
  return undefined;
}

/** For a config of 1.0.0, which has only the choices and the name that help shows. */
function roughNarrowing(old: TuplePartConfig, now: TuplePartConfig): string | undefined {
  if (old.choices && now.choices)
    return lostChoices({ kind: "choice", choices: old.choices }, [], [{ kind: "choice", choices: now.choices }]);
  if (now.choices && old.type === "str") return say.onlyChoices(now.choices);
  const isBuiltIn = (type: string): boolean => /^(?:str|num|bool|url|date|time|duration|size|range|json)$/.test(type);
  return old.type !== now.type && isBuiltIn(old.type) && isBuiltIn(now.type)
    ? say.readAs(old.type, now.type)
    : undefined;
}

function lostChoices(was: Branch, earlier: Branch[], nows: Branch[]): string | undefined {
  const lost = was.choices?.filter((word) => {
    const is = nows.find((each) => mayTake(each, word));
    const alike = is && (is.kind === was.kind || (isText(is) && isText(was)));
    return !alike && !earlier.some((each) => each.kind === is?.kind && mayTake(each, word));
  });
  return lost?.length ? say.choicesLost(lost) : undefined;
}

function lostWords(was: Branch, earlier: Branch[], nows: Branch[]): string | undefined {
  const at = nows.findIndex((is) => !shortfall(was, is));
  if (at < 0) return shortfall(was, nows.find(({ kind }) => kind === was.kind) ?? nows[0] ?? was);
  const thief = nows.slice(0, at).find((is) => {
    if (is.kind === was.kind || (isText(is) && isText(was))) return false;
    const isOld = (word: string): boolean => earlier.some((each) => each.choices?.includes(word));
    if (is.choices) return is.choices.some((word) => mayTake(was, word) && !isOld(word));
    return earlier.every((each) => shortfall(is, each));
  });
  return thief && say.triesFirst(thief.kind);
}

function shortfall(was: Branch, is: Branch): string | undefined {
  // The choices of a secret are not shown.
  if (is.choices && was.kind !== "choice") return say.onlyChoices(is.choices);
  if (was.kind !== is.kind && !(Object.hasOwn(WIDER, was.kind) && WIDER[was.kind]?.includes(is.kind)))
    return say.readAs(was.kind, is.kind);
  if (isNarrower(is, was)) return say.narrowerRange(was, is);
  if (is.pattern !== undefined && (is.pattern !== was.pattern || (is.flags ?? "") !== (was.flags ?? "")))
    return say.mustMatch(is.pattern, is.flags);
  if (is.mustExist && !was.mustExist) return say.MUST_EXIST;
  const endings = is.extensions?.map((each) => each.toLowerCase());
  if (endings && !was.extensions?.every((each) => endings.some((ending) => each.toLowerCase().endsWith(ending))))
    return say.mustEnd(endings);
  const inner = was.of && is.of;
  return (
    inner &&
    narrowing({ type: "", accepts: { kind: "or", of: was.of } }, { type: "", accepts: { kind: "or", of: inner } })
  );
}

/** `false` if the parser is known to refuse the word. */
function mayTake({ kind, choices, pattern, flags }: Branch, word: string): boolean {
  if (choices) return choices.includes(word);
  if (pattern !== undefined) return matches(word, pattern, flags);
  if (NUMERIC.includes(kind)) return /^\s*[+-]?\.?\d/.test(word);
  const { bool, url, date, time, duration, range, json, byteSize: size, keyValue } = Value;
  const parsers: ValueParser<unknown>[] = [bool, url, date, time, duration, range, json, size, keyValue];
  return Object(parsers.find(({ type }) => type === kind)?.parse(word)).ok !== false;
}

function matches(word: string, pattern: string, flags: string | undefined): boolean {
  try {
    return word.search(new RegExp(pattern, flags)) >= 0;
  } catch {
    // A schema's pattern comes without its flags, and may need one.
    return true;
  }
}

/** Whether a field may have taken a word. */
export function fieldMayTake(field: FieldOf, word: string): boolean {
  if (field.kind === "keyword") return field.name === word;
  const [first = field] = (isOption(field) && field.tuple) || [];
  const [piece = word] = field.separator ? word.split(field.separator) : [];
  return branchesOf(first).some((branch) => mayTake(branch, piece));
}

/** Whether a word that a field took may have had this text in it. */
export function fieldMayHold(field: FieldOf, text: string): boolean {
  return ((isOption(field) && field.tuple) || [field]).flatMap(branchesOf).some(({ kind, choices }) => {
    if (choices) return choices.some((word) => word.includes(text));
    return !NUMERIC.includes(kind) || /^[\w\s.+-]*$/.test(text);
  });
}
