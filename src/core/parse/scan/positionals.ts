import type { Arg } from "../../model/arg.js";
import type { OptionConfig, ParameterConfig } from "../../model/config.js";
import { mainName } from "../../model/names.js";
import { attempt } from "../../model/value-parser.js";
import { suggest } from "../../text/distance.js";
import { detached, expectedKeyword } from "../../text/phrases/usage.js";
import { collect, type Frame, fail, give, newSlot, type Scan, type Slot, touch, warn } from "../state.js";
import { enterDefault, frames, unknownSlot } from "./frames.js";
import { parameterBeforeCommand, readSubcommand } from "./subcommands.js";

/** Reads a word that is no option: as a subcommand if one can stand here, and otherwise as a parameter. */
export function readPositional(scan: Scan, word: Arg, text: string): void {
  const { position } = scan;
  if (position.lostAt !== undefined) return;
  position.frame.above?.chain?.goOn(scan, text);
  if (!position.unfilled && readCommandWord(scan, word, text)) return;
  const unfilled = position.unfilled ?? endSubcommands(scan);
  if (position.optionsEnded && position.rest) collect(scan, position.rest, word);
  else readParameter(scan, unfilled, word, text);
}

/** Gives a word to the next of the parameters, which is the last of `unfilled`. */
export function readParameter(scan: Scan, unfilled: Slot<ParameterConfig>[], word: Arg, text: string): void {
  while (isOver(scan, unfilled, word, text)) unfilled.pop();
  const slot = unfilled[unfilled.length - 1];
  if (slot) {
    fillParameter(scan, slot.divert?.(scan) ?? slot, word, text);
    if (slot.field.config.plurality !== "many") unfilled.pop();
  } else extra(scan, word, text);
}

/** Reads a subcommand's name, or a parameter that comes before it. Gives `false` for any other word. */
function readCommandWord(scan: Scan, word: Arg, text: string): boolean {
  do {
    const slot = parameterBeforeCommand(scan);
    if (slot) fillParameter(scan, slot, word, text);
    if (slot || (!scan.position.optionsEnded && readSubcommand(scan, text))) return true;
  } while (!scan.position.unfilled && enterDefault(scan));
  return false;
}

/** Whether a word ends the list that is being filled. A refused word that nothing else takes stays, to say why. */
function isOver(scan: Scan, unfilled: readonly Slot<ParameterConfig>[], word: Arg, text: string): boolean {
  const slot = unfilled[unfilled.length - 1];
  if (slot?.field.config.ends !== "refused") return slot?.field.config.keyword === text;
  if (unfilled.length === 1 && !unknownSlot(scan)) return false;
  const answer = attempt(slot.field.parser, word);
  return slot.words.length === slot.field.config.max || (!(answer instanceof Promise) && !answer.ok);
}

function fillParameter(scan: Scan, slot: Slot<ParameterConfig>, word: Arg, text: string): void {
  const { config } = slot.field;
  touch(scan, slot);
  if (scan.position.bare) warnIfDetached(scan, text);
  if (config.kind === "keyword") checkKeyword(scan, config, text);
  else give(slot, word, scan.position.at);
  if (config.endOfOptions) scan.position.optionsEnded = true;
}

/** No subcommand can be named any more, so the defaults apply and the parameters are known. */
export function endSubcommands(scan: Scan): Slot<ParameterConfig>[] {
  while (enterDefault(scan));
  const entered = frames(scan);
  for (const { slots, command } of entered) if (command.rest) scan.position.rest = slots.get(command.rest);
  scan.position.unfilled = unfilledIn(entered);
  return scan.position.unfilled;
}

/** The parameters of some commands that have no word yet, the next one last. */
export function unfilledIn(commands: readonly Frame[]): Slot<ParameterConfig>[] {
  const unfilled: Slot<ParameterConfig>[] = [];
  for (const { parameters } of commands) {
    for (const slot of parameters.toReversed()) if (slot.uses === 0 || slot.ahead) unfilled.push(slot);
  }
  return unfilled;
}

/** No more words will come for the parameters. */
export function endParameters(scan: Scan): void {
  const list = (scan.position.unfilled ?? endSubcommands(scan)).at(-1);
  if (list?.field.config.ends !== "leading") return;
  shareLeading(list, frames(scan).find(({ parameters }) => parameters.includes(list))?.parameters ?? []);
}

/** A leading list has taken every word. It hands the last ones to those after it among its `own` parameters, but keeps its `min`. */
export function shareLeading(list: Slot<ParameterConfig>, own: readonly Slot<ParameterConfig>[]): void {
  const after = own.slice(own.indexOf(list) + 1);
  const kept = Math.max(list.field.config.min ?? 0, list.words.length - after.length);
  const [words, places] = [list.words.splice(kept), list.places.splice(kept)];
  words.forEach((word, position) => {
    const at = places[position];
    Object.assign(after[position] ?? {}, { words: [word], places: [at], uses: 1, at, source: "args" });
  });
  if (kept === 0) Object.assign(list, newSlot(list.field));
  else list.uses = list.words.length;
}

function bareBefore({ position: { bare, at } }: Scan): OptionConfig | undefined {
  return bare?.at === at - 1 ? bare.option : undefined;
}

function warnIfDetached(scan: Scan, text: string): void {
  const option = bareBefore(scan);
  const values = option?.type === "bool" ? ["true", "false"] : option?.choices;
  if (option && values?.includes(text)) warn(scan, detached(mainName(option), text));
}

function extra(scan: Scan, word: Arg, value: string): void {
  const unknown = unknownSlot(scan);
  if (unknown) {
    passOnDashes(scan);
    collect(scan, unknown, word);
    return;
  }
  // After an unknown option, the word may be its value. Without the subcommand, nothing is known of the word.
  const excused =
    scan.position.unknownAt === scan.position.at - 1 || scan.position.frame.command.config.subcommandRequired;
  if (!excused) fail(scan, { kind: "ExtraParamProvided", value, after: bareBefore(scan) });
}

/** Among the words of `Opt.unknown`, a `--` is the other program's too. Before them, it only keeps them from this one. */
export function passOnDashes(scan: Scan): void {
  const [unknown, at] = [unknownSlot(scan), scan.position.dashesAt];
  if (unknown?.uses && at !== undefined) give(unknown, "--", at);
  scan.position.dashesAt = undefined;
}

function checkKeyword(scan: Scan, param: ParameterConfig, value: string): void {
  if (value === param.name) return;
  fail(scan, { kind: "InvalidParamValue", param, value, reason: expectedKeyword(param.name) });
  if (!suggest(value, [param.name])) scan.position.lostAt = scan.position.at;
}
