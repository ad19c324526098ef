import { type Arg, display } from "../../model/arg.js";
import { hasSubcommand } from "../../model/names.js";
import type { Scan, Slot } from "../state.js";
import { needDefaults } from "./frames.js";
import { misdashing } from "./guess.js";
import { giveUpValues, takeAwaited, takeFurther } from "./option-values.js";
import { isNegativeNumber, mayBeOption, readOption, readsAsOptions } from "./options.js";
import { endParameters, passOnDashes, readPositional } from "./positionals.js";
import { namesSubcommand } from "./subcommands.js";

/** Reads one more word. The scanner never looks ahead or back, so its state after any word is complete. */
export function scanWord(scan: Scan, word: Arg): void {
  const text = typeof word === "string" ? word : display(word);
  const { position } = scan;
  if (position.frame.standby && !isOwnWord(scan, text)) needDefaults(scan);
  if (position.unbuilt) return;
  if (position.awaiting && !mayBeValue(scan, text)) giveUpValues(scan, text);
  const { awaiting, open } = position;
  position.open = undefined;
  position.texts[++position.at] = text;
  if (awaiting) takeAwaited(scan, word);
  else if (open && !endsOpenOption(scan, text)) takeFurther(scan, open, word);
  else if (position.optionsEnded) readPositional(scan, word, text);
  else if (text === "--") Object.assign(position, { optionsEnded: true, dashesAt: position.at });
  else if (isDashedSubcommand(scan, text) || !readOption(scan, word, text)) readPositional(scan, word, text);
}

/** Whether a word means the same whatever the default subcommand holds, so that a lazy one can stay unbuilt. */
function isOwnWord({ position: { awaiting, names, frame } }: Scan, text: string): boolean {
  if (awaiting && !mayBeOption(text)) return true;
  return names.has(text.split("=", 1)[0] ?? "") || hasSubcommand(frame.command.config, text);
}

export function mayBeValue(scan: Scan, text: string): boolean {
  return text !== "--" && (!readsAsOptions(scan, text) || isNegativeNumber(text));
}

/** Whether a word is not for an option that could do without it. */
function endsOpenOption(scan: Scan, text: string): boolean {
  const dashed =
    text[0] === "-" ? text !== "-" && !isNegativeNumber(text) : mayBeOption(text) && misdashing(scan, text);
  return Boolean(dashed) || readsAsOptions(scan, text) || namesSubcommand(scan, text);
}

function isDashedSubcommand(scan: Scan, text: string): boolean {
  return text[0] === "-" && !scan.position.names.has(text) && namesSubcommand(scan, text);
}

/** Reads many words. */
export function scanWords(scan: Scan, line: readonly Arg[]): void {
  for (let next = 0; next < line.length; ) {
    scanWord(scan, line[next++] ?? "");
    const list = plainList(scan);
    if (!list) continue;
    // A long line is nearly all one list, such as the files of a wildcard. Its words are taken in one piece.
    const end = endOfPlainWords(line, next);
    if (list.words.length === 1) list.words = line.slice(next - 1, end);
    else for (let at = next; at < end; at++) list.words.push(line[at]);
    scan.position.at += end - next;
    next = end;
  }
}

/** The list that took the last word, if no text that follows can be at fault in it, and so needs no place. */
function plainList(scan: Scan): Slot | undefined {
  const list = scan.position.unfilled?.at(-1);
  if (!list?.field.verbatim || list.places[list.words.length - 1] !== scan.position.at) return undefined;
  const { keyword, ends, max, separator, secret } = list.field.config;
  const special =
    keyword ?? ends ?? max ?? separator ?? secret ?? scan.position.rest ?? scan.position.frame.above?.chain;
  return special === undefined && !scan.position.unusualNames ? list : undefined;
}

function endOfPlainWords(line: readonly Arg[], start: number): number {
  let end = start;
  for (; end < line.length; end++) {
    const word = line[end];
    if (typeof word !== "string") break;
    // This is `mayBeOption`. Calling it would add 0.8 ms to the 3.3 that 100,000 words take here.
    const code = word.charCodeAt(0);
    if (code === 0x2d || code >= 0x2010 || !word.isWellFormed()) break;
  }
  return end;
}

/** Tells the scanner that the line is over. */
export function endScan(scan: Scan): void {
  if (scan.position.unbuilt) return;
  if (scan.position.awaiting) giveUpValues(scan);
  endParameters(scan);
  if (scan.position.dashesAt === scan.position.at && !scan.position.rest) passOnDashes(scan);
}
