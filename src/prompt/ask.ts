// Asks for one field until its parser accepts the answer.

import { type Accepted, type Field, label, type Question } from "../inside.js";
import { ENDS_LIST, KEEPS_DEFAULT, NEEDED, refused, SKIPS } from "./phrases.js";
import { type Clack, complain, confirm, type Menu, multiselect, select, text } from "./widgets.js";

/** Answers a question, unless the answer is to leave the field out. */
export async function askFor(clack: Clack, question: Question): Promise<void> {
  const { plurality, kind, choices } = question.field.config;
  const ask = plurality !== "many" || kind === "count" ? askOne : choices ? askChoices : askList;
  const accepted = await ask(clack, question);
  if (accepted) question.answer(accepted);
}

async function askOne(clack: Clack, question: Question): Promise<Accepted | undefined> {
  const { field } = question;
  const { required, defaultText, plurality } = field.config;
  const hint = required ? undefined : (defaultText ?? (plurality === "one" ? KEEPS_DEFAULT : SKIPS));
  for (;;) {
    const words = await readValue(clack, field, questionOf(field), hint);
    if (!words && !required) return undefined;
    if (!words) complain(clack, NEEDED);
    const answer = words && (await check(clack, question, words));
    if (answer) return answer;
  }
}

async function askChoices(clack: Clack, question: Question): Promise<Accepted | undefined> {
  const { field } = question;
  const offered = defaultWords(field);
  for (let words = offered; ; ) {
    words = await multiselect(clack, questionOf(field), field.config, words);
    if (words.length === 0 && offered.length === 0 && !field.config.required) return undefined;
    const answer = await check(clack, question, words);
    if (answer) return answer;
  }
}

/** One question for each value, so that a value may hold any character. An empty answer ends the list. */
async function askList(clack: Clack, question: Question): Promise<Accepted | undefined> {
  const { field } = question;
  const { required, defaultText, min = 0, max = Number.POSITIVE_INFINITY } = field.config;
  const list: Accepted = { words: [], values: [] };
  while (list.values.length < max) {
    const count = list.values.length;
    const mayEnd = count === 0 ? !required : count >= min;
    const hint = mayEnd ? (count === 0 ? (defaultText ?? SKIPS) : ENDS_LIST) : undefined;
    const words = await readValue(clack, field, `${questionOf(field)} (${count + 1})`, hint);
    if (!words && mayEnd) break;
    if (!words) complain(clack, NEEDED);
    // With a separator, one answer can hold more values than there is room for.
    const answer = words && (await check(clack, question, words, max - count));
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

/** Shows why words are refused, if they are. The reason never holds a secret. */
async function check(clack: Clack, question: Question, words: string[], room?: number): Promise<Accepted | undefined> {
  const checked = await question.check(words, room);
  if (checked.ok) return checked.value;
  const { kind, reason } = Object(checked.error);
  complain(clack, kind === "RuleBroken" ? reason : refused(reason));
  return undefined;
}
