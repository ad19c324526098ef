import { type Arg, display } from "../model/arg.js";
import { isNegativeNumber, readOption, readsAsOptions } from "./options.js";
import { endSubcommands, readPositional } from "./positionals.js";
import { fail, give, type Scan } from "./state.js";

/** Reads one more word. The scanner never looks ahead or back, so its state after any word is complete. */
export function scanWord(scan: Scan, word: Arg): void {
  const text = typeof word === "string" ? word : display(word);
  const { awaiting } = scan;
  if (awaiting) {
    if (text !== "--" && (!readsAsOptions(scan, text) || isNegativeNumber(text))) {
      scan.awaiting = undefined;
      give(awaiting.slot, word, ++scan.at);
      return;
    }
    giveUpValue(scan, text);
  }
  scan.at++;
  if (scan.optionsEnded) readPositional(scan, word, text);
  else if (text === "--") scan.optionsEnded = true;
  else if (!readOption(scan, word, text)) readPositional(scan, word, text);
}

/** Tells the scanner that the line is over. */
export function endScan(scan: Scan): void {
  giveUpValue(scan);
  if (!scan.unfilled) endSubcommands(scan);
}

function giveUpValue(scan: Scan, next?: string): void {
  if (scan.awaiting && !scan.awaiting.guessed) {
    fail(scan, { kind: "NoValueProvidedForOption", option: scan.awaiting.slot.field.config, next });
  }
  scan.awaiting = undefined;
}
