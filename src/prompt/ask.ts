// Asks for one field until its parser accepts the answer.

import { convert, type Field, label, type Scan, type Slot } from "../inside.js";
import { ENDS_LIST, KEEPS_DEFAULT, NEEDED, refused, SKIPS } from "./phrases.js";
import { type Clack, complain, confirm, type Menu, multiselect, select, text } from "./widgets.js";

type Answer = Pick<Slot, "words" | "values">;

/** Fills the slot, unless the answer is to leave the field out. */
export async function askFor(clack: Clack, scan: Scan, slot: Slot): Promise<void> {
  const { field } = slot;
  const { plurality, kind, choices } = field.config;
  const ask = plurality !== "many" || kind === "count" ? askOne : choices ? askChoices : askList;
  const answer = await ask(clack, scan, field);
  if (answer) Object.assign(slot, answer, { uses: 1, source: "args", origin: "prompt", emptied: !answer.words.length });
}

async function askOne(clack: Clack, scan: Scan, field: Field): Promise<Answer | undefined> {
  const { required, defaultText, plurality } = field.config;
  const hint = required ? undefined : (defaultText ?? (plurality === "one" ? KEEPS_DEFAULT : SKIPS));
  for (;;) {
    const words = await readValue(clack, field, questionOf(field), hint);
    if (!words && !required) return undefined;
    if (!words) complain(clack, NEEDED);
    const answer = words && (await check(clack, scan, field, words));
    if (answer) return answer;
  }
}

async function askChoices(clack: Clack, scan: Scan, field: Field): Promise<Answer | undefined> {
  const offered = defaultWords(field);
  for (let words = offered; ; ) {
    words = await multiselect(clack, questionOf(field), field.config, words);
    if (words.length === 0 && offered.length === 0 && !field.config.required) return undefined;
    const answer = await check(clack, scan, field, words);
    if (answer) return answer;
  }
}

/** One question for each value, so that a value may hold any character. An empty answer ends the list. */
async function askList(clack: Clack, scan: Scan, field: Field): Promise<Answer | undefined> {
  const { required, defaultText, min = 0, max = Number.POSITIVE_INFINITY } = field.config;
  const list: Answer = { words: [], values: [] };
  while (list.values.length < max) {
    const count = list.values.length;
    const mayEnd = count === 0 ? !required : count >= min;
    const hint = mayEnd ? (count === 0 ? (defaultText ?? SKIPS) : ENDS_LIST) : undefined;
    const words = await readValue(clack, field, `${questionOf(field)} (${count + 1})`, hint);
    if (!words && mayEnd) break;
    if (!words) complain(clack, NEEDED);
    // With a separator, one answer can hold more values than there is room for.
    const config = Object.create(field.config, { min: { value: undefined }, max: { value: max - count } });
    const answer = words && (await check(clack, scan, { ...field, config }, words));
    list.words = list.words.concat(answer?.words ?? []);
    list.values = list.values.concat(answer?.values ?? []);
  }
  return list.values.length > 0 ? list : undefined;
}

/** The words of one value, or `undefined` for an empty answer. There is a `hint` if that is allowed. */
async function readValue(
  clack: Clack,
  field: Field,
  question: string,
  hint: string | undefined,
): Promise<string[] | undefined> {
  const { config } = field;
  if (config.kind === "flag") return [String(await confirm(clack, question, field.fallback?.() === true))];
  const parts = "tuple" in config ? config.tuple : undefined;
  const menus: readonly (Menu & { readonly type: string })[] = parts ?? [config];
  const words: string[] = [];
  for (const menu of menus) {
    const message = parts ? `${question} [${words.length + 1}/${parts.length}: ${menu.type}]` : question;
    const ownHint = words.length === 0 ? hint : undefined;
    const [offered] = menu.choices && !parts ? defaultWords(field) : [];
    const word = menu.choices
      ? await select(clack, message, menu, ownHint !== undefined && offered === undefined, offered)
      : await text(clack, message, ownHint, config.secret === true);
    if (word === "" && words.length === 0) return undefined;
    words.push(word);
  }
  return words;
}

function questionOf({ config }: Field): string {
  return typeof config.prompt === "string" ? config.prompt : (config.help ?? label(config));
}

/** The choices that the default stands for. */
function defaultWords({ config, parser, fallback }: Field): string[] {
  if (!fallback) return config.defaultText === undefined ? [] : [config.defaultText];
  const given = fallback();
  const values = config.plurality === "many" && Array.isArray(given) ? given : [given];
  return values
    .map((value) => parser.format?.(value) ?? String(value))
    .filter((word) => config.choices?.includes(word));
}

/** Converts words as if they were on the line, and shows why if they are refused. The reason never holds a secret. */
async function check(clack: Clack, scan: Scan, field: Field, words: string[]): Promise<Answer | undefined> {
  const trial: Scan = { ...scan, found: { ...scan.found, errors: [] } };
  const slot: Slot = { field, words, places: [], values: [], uses: 0, at: undefined, source: "args" };
  const pending: Promise<void>[] = [];
  convert(trial, slot, pending);
  // The parts of a tuple add one more step when they are in.
  for (const step of pending) await step;
  const [error] = trial.found.errors;
  if (!error) return { words: slot.words, values: slot.values };
  const { reason } = Object(error);
  complain(clack, error.kind === "RuleBroken" ? reason : refused(reason));
  return undefined;
}
