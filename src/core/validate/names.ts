import { type DefinitionMistake, settingMistake } from "../model/mistake.js";
import { isShortAlias } from "../model/names.js";
import { BAD_EXACT, BAD_EXACT_OPTION } from "../text/phrases/definition.js";

export type Found = DefinitionMistake | undefined;

export function checkAlias(alias: string): Found {
  return isShortAlias(alias) ? checkShort(alias) : checkLong(alias);
}

export function checkCommandName(name: string): Found {
  return isKebab(name) ? undefined : mistakeOf("InvalidCommandName", name);
}

export function checkExact(name: string): Found {
  return /^(?!--$)[^\s\p{Cc}\p{Cs}]+$/u.test(name) ? undefined : settingMistake(`"${name}"`, BAD_EXACT);
}

export function checkExactOption(name: string): Found {
  return name === "-" || name.includes("=") ? settingMistake(`"${name}"`, BAD_EXACT_OPTION) : checkExact(name);
}

export function checkShort(name: string | undefined): Found {
  return name === undefined || isShortName(name) ? undefined : mistakeOf("InvalidShortFlagName", name);
}

function isShortName(name: unknown): boolean {
  if (typeof name !== "string") return false;
  // Letters come first, so that the usual start compiles no Unicode pattern.
  const isLetter = name.length === 1 && ((name >= "a" && name <= "z") || (name >= "A" && name <= "Z"));
  // biome-ignore lint/suspicious/noControlCharactersInRegex: a name must be one that can be typed and shown
  return isLetter || /^[^-=\s\0-\x1f\x7f-\x9f\ufffd]$/u.test(name);
}

export function checkLong(name: string | undefined): Found {
  return name === undefined || (isKebab(name) && name.length > 1) ? undefined : mistakeOf("InvalidLongFlagName", name);
}

/** A loop, because it runs for every name at every start, and a pattern would first have to be compiled. */
export function isKebab(name: unknown): boolean {
  if (typeof name !== "string") return false;
  let afterDash = true;
  for (let at = 0; at < name.length; at++) {
    const code = name.charCodeAt(at);
    const plain = (code >= 0x61 && code <= 0x7a) || (code >= 0x30 && code <= 0x39);
    if (!plain && (afterDash || code !== 0x2d)) return false;
    afterDash = !plain;
  }
  return !afterDash;
}

export function mistakeOf(kind: DefinitionMistake["kind"], name: unknown, detail?: string): DefinitionMistake {
  return detail === undefined ? { kind, name: String(name) } : { kind, name: String(name), detail };
}
