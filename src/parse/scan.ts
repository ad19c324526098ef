import { type Arg, display } from "../model/arg.js";
import { isNegativeNumber, mayBeOption, readOption, readsAsOptions } from "./options.js";
import { endSubcommands, readPositional } from "./positionals.js";
import { fail, give, type Scan, type Slot } from "./state.js";

/** Reads one more word. The scanner never looks ahead or back, so its state after any word is complete. */
export function scanWord(scan: Scan, word: Arg): void {
  const text = typeof word === "string" ? word : display(word);
  const { awaiting } = scan.position;
  if (awaiting) {
    if (text !== "--" && (!readsAsOptions(scan, text) || isNegativeNumber(text))) {
      scan.position.awaiting = undefined;
      give(awaiting.slot, word, ++scan.position.at);
      return;
    }
    giveUpValue(scan, text);
  }
  scan.position.at++;
  if (scan.position.optionsEnded) readPositional(scan, word, text);
  else if (text === "--") scan.position.optionsEnded = true;
  else if (!readOption(scan, word, text)) readPositional(scan, word, text);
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
  const { keyword, max, separator, secret } = list.field.config;
  const special =
    keyword ?? max ?? separator ?? secret ?? scan.position.rest ?? scan.input.program.config.extraPrefixes;
  return special === undefined ? list : undefined;
}

function endOfPlainWords(line: readonly Arg[], start: number): number {
  let end = start;
  for (; end < line.length; end++) {
    const word = line[end];
    if (typeof word !== "string" || mayBeOption(word) || !word.isWellFormed()) break;
  }
  return end;
}

/** Tells the scanner that the line is over. */
export function endScan(scan: Scan): void {
  giveUpValue(scan);
  if (!scan.position.unfilled) endSubcommands(scan);
}

function giveUpValue(scan: Scan, next?: string): void {
  if (scan.position.awaiting && !scan.position.awaiting.guessed) {
    fail(scan, { kind: "NoValueProvidedForOption", option: scan.position.awaiting.slot.field.config, next });
  }
  scan.position.awaiting = undefined;
}
