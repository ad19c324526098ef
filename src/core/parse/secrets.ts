import { type Arg, display } from "../model/arg.js";
import type { CommandConfig } from "../model/config.js";
import type { ArgExtractErr } from "../model/errors.js";
import { MASK, mask } from "../text/mask.js";
import { withheld } from "../text/phrases/values.js";
import { reveals } from "../text/reasons.js";
import { allSlots, knownParts } from "./known-words.js";
import type { Scan, Slot } from "./state.js";

export function secretSlots(scan: Scan): Slot[] {
  return allSlots(scan).filter((slot) => slot.field.config.secret);
}

/** Each secret as it was given, as it was read and as a URL holds it. The longest is first, since it may hold another. */
export function secretTexts(scan: Scan): string[] {
  const texts = secretSlots(scan)
    .flatMap(({ words, values }) => [...words.map((word = "") => display(word)), ...values.flat()])
    .flatMap((each) => (Object(each) === each && !(each instanceof URL) ? [] : String(each ?? "").toWellFormed()))
    .flatMap((text) => [
      text,
      encodeURIComponent(text),
      encodeURI(text),
      `${new URLSearchParams({ "": text })}`.slice(1),
      JSON.stringify(text).slice(1, -1),
    ]);
  return [...new Set(texts)].filter(Boolean).sort((a, b) => b.length - a.length);
}

/** The scan's errors, without what may be a secret. */
export function discreetErrors(scan: Scan): ArgExtractErr[] {
  const show = masker(scan);
  return scan.found.errors.map((error) => {
    if (error.index === undefined) return error;
    const at = error.index + (error.kind === "NoValueProvidedForOption" ? 1 : 0);
    const text = scan.position.texts[at] ?? ("value" in error ? error.value : error.origin) ?? "";
    const shown = show(text, at);
    if (shown === text) return error;
    if ("next" in error) return { ...error, next: undefined };
    if ("name" in error) return shown === MASK ? { ...error, name: MASK } : error;
    // What has a numbered line is a file.
    if (error.kind === "InvalidSource") return /:\d+$/.test(text) ? error : { ...error, origin: MASK };
    const value = "value" in error && error.value;
    const leaks = "reason" in error && (value || error.kind === "RuleBroken") && reveals(error.reason, value || text);
    return { ...error, ...(value && { value: value === text ? shown : MASK }), ...(leaks && { reason: withheld() }) };
  });
}

/** Gives a function that shows the word at a position, without anything that may be a secret. */
export function masker(scan: Scan): (word: Arg, at: number) => string {
  if (!hasSecret(scan.input.program.config, true)) return display;
  const { sizes, mention } = knownParts(scan, hasSecret(scan.input.program.config, false));
  return (word, at) => {
    const text = display(word);
    const size = at < 0 ? text.length : Math.min(sizes[at] ?? 0, mention(text) ?? text.length);
    const known = text[size] === "=" && size > 0 ? size + 1 : size;
    return text.slice(0, known) + mask(text.slice(known), "value", size < text.length);
  };
}

function hasSecret({ options, parameters, rest, subcommands, lazy }: CommandConfig, unbuilt: boolean): boolean {
  if (lazy) return unbuilt;
  return [...options, ...parameters, rest].some((it) => it?.secret) || subcommands.some((it) => hasSecret(it, unbuilt));
}
