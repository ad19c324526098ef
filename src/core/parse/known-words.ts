// Where a definition has a secret, a word is shown only as far as it is known to be something else.

import { display } from "../model/arg.js";
import { isOption } from "../model/names.js";
import { suggest } from "../text/distance.js";
import { looksSecret } from "../text/mask.js";
import { everyFrame } from "./scan/frames.js";
import type { Scan, Slot } from "./state.js";

const WHOLE = Number.POSITIVE_INFINITY;
const NAME_LIKE = /^-.$|^\W{0,3}[a-z][a-z_.:-]*\d{0,3}$/i;

export function allSlots(scan: Scan): Slot[] {
  const all: Slot[] = [...scan.position.names.values(), ...(scan.found.strays?.values() ?? []), ...scan.found.dropped];
  for (const frame of everyFrame(scan)) all.push(...frame.slots.values());
  return [...new Set(all)].flatMap((slot) => slot.each ?? slot);
}

/**
 * `sizes` says how many characters of the word at each position are known to be no secret. `mention` gives the end
 * of a secret's name, or a near miss of it, in a word. Unless it is `certain`, only a lazy command may have a secret.
 */
export function knownParts(
  scan: Scan,
  certain: boolean,
): { sizes: number[]; mention(text: string): number | undefined } {
  const { names, texts, at: last, lostAt = WHOLE } = scan.position;
  const slots = allSlots(scan);
  const secrets = slots.map(({ field }) => field.config).filter((config) => config.secret);
  const spellings = [...names].flatMap(([name, slot]) => (slot.field.config.secret ? name : []));
  const bare = (name: string): string => name.replace(/^\W+/, "").toLowerCase();
  const labels = [...spellings, ...secrets.flatMap(({ env }) => env ?? [])].map(bare);
  const mention = (text: string): number | undefined => {
    const [, name, sign] = /^(\W{0,3}\w[\w-]{0,60})([=:\s]|$)/.exec(text) ?? [];
    if (name && names.get(name) && !spellings.includes(name)) return undefined;
    const named = name && (sign || /^\W/.test(name)) && (suggest(bare(name), labels) || looksSecret(bare(name)));
    return named ? name.length + (sign ? 1 : 0) : undefined;
  };

  // With a secret among the parameters, a slip moves it to any of the others.
  const shifting = secrets.some((config) => !isOption(config));
  const passedOn = new Set<unknown>(everyFrame(scan).map(({ command }) => command.unknown));
  const owners: Slot[] = [];
  const hidden: number[] = [];
  for (const slot of slots) {
    const { secret, separator = "" } = slot.field.config;
    if (slot.at !== undefined) owners[slot.at] = slot;
    slot.places.forEach((at, nth) => {
      owners[at] = slot;
      const size = display(slot.words[nth] ?? "").length;
      if (secret) hidden[at] = (hidden[at] ?? -separator.length) + separator.length + size;
    });
  }
  const commands = new Set(everyFrame(scan).map(({ at }) => at));
  const errors = new Map(scan.found.errors.toReversed().map((error) => [error.index, error]));

  const sizes: number[] = [];
  // What the word being judged may be: a secret that is still "due", or "more" of one.
  let doubt: "due" | "more" | undefined;
  for (let at = 0; at <= last; at++) {
    // A word without a text is in a run of plain parameters, or names a file.
    const text = texts[at];
    const [error, owner, secret] = [errors.get(at), owners[at], hidden[at]];
    let size = 0;
    if (text === undefined) size = doubt || shifting ? 0 : WHOLE;
    else if (secret !== undefined && !(error && "name" in error)) {
      size = text.length - secret;
      doubt = secret === 0 || text === "=" ? "due" : "more";
    } else if (error && "name" in error) {
      const guessed = error.suggestion || ("belongsTo" in error && error.belongsTo) || "before" in error;
      const command = error.kind === "UnrecognizedSubcommand";
      const plausible = NAME_LIKE.test(error.name) && !(command && doubt);
      if (guessed || plausible) size = text.indexOf(error.name.slice(1), 1) + error.name.length - 1;
      if (secret !== undefined) size = Math.min("joined" in error ? WHOLE : size, text.length - secret);
      else if (guessed && owner) size = command || error.kind === "UnrecognizedLongArg" ? WHOLE : size;
      doubt = guessed && secret === undefined ? undefined : "more";
    } else if (commands.has(at) || text === "help" || names.has(text) || (!owner?.words.length && text === "--")) {
      size = WHOLE;
      if (text !== "--") doubt = spellings.includes(text) ? "due" : undefined;
    } else if (owner && isOption(owner.field.config) && !passedOn.has(owner.field)) {
      // In doubt, only a word that names its option is known.
      if (names.has(text.split("=", 1)[0] ?? "") || (doubt === "more" && text[0] === "-")) doubt = undefined;
      if (!doubt) size = WHOLE;
      if (owner.field.config.secret) doubt = "due";
    } else {
      const nearChoice = error && "suggestion" in error && error.suggestion;
      const placed = (owner ? !passedOn.has(owner.field) : !certain) && at <= lostAt;
      const runOn = spellings.find((name) => text.startsWith(name));
      if (nearChoice || (placed && !doubt && !shifting)) size = (mention(text) ?? runOn?.length) || WHOLE;
      else if (doubt !== "due" && /^--[a-z-]+$/.test(text)) size = WHOLE;
      if (!placed) doubt ??= "more";
    }
    if (text && secret === undefined && mention(text)) doubt = "due";
    sizes.push(size);
  }
  return { sizes, mention };
}
