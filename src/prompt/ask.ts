// Asks for one field until its parser accepts the answer.

import { type Accepted, label, type Question, traitsOf } from "../inside.js";
import type { Menu, Screen } from "./screen.js";

/** Answers a question, unless the answer is to leave the field out. */
export async function askFor(screen: Screen, question: Question): Promise<void> {
  const { plurality, kind, choices } = question.field.config;
  const ask = plurality !== "many" || kind === "count" ? askOne : choices ? askChoices : askList;
  const accepted = await ask(screen, question);
  if (accepted) question.answer(accepted);
}

async function askOne(screen: Screen, question: Question): Promise<Accepted | undefined> {
  const { field } = question;
  const { required, defaultText, plurality } = field.config;
  const hint = required
    ? undefined
    : (defaultText ?? (plurality === "one" ? screen.wording.keepsDefault : screen.wording.skips));
  for (;;) {
    const words = await readValue(screen, question, questionOf(question), hint);
    if (!words && !required) return undefined;
    if (!words) screen.complain(screen.wording.needed);
    const answer = words && (await check(screen, question, words));
    if (answer) return answer;
  }
}

async function askChoices(screen: Screen, question: Question): Promise<Accepted | undefined> {
  const { field } = question;
  const offered = await defaultWords(question);
  for (let words = offered; ; ) {
    words = await screen.multiselect(questionOf(question), field.config, words);
    if (words.length === 0 && offered.length === 0 && !field.config.required) return undefined;
    const answer = await check(screen, question, words);
    if (answer) return answer;
  }
}

/** One question for each value, so that a value may hold any character. An empty answer ends the list. */
async function askList(screen: Screen, question: Question): Promise<Accepted | undefined> {
  const { field } = question;
  const { required, defaultText, min = 0, max = Number.POSITIVE_INFINITY } = field.config;
  const list: Accepted = { words: [], values: [] };
  while (list.values.length < max) {
    const count = list.values.length;
    const mayEnd = count === 0 ? !required : count >= min;
    const hint = mayEnd ? (count === 0 ? (defaultText ?? screen.wording.skips) : screen.wording.endsList) : undefined;
    const words = await readValue(screen, question, `${questionOf(question)} (${count + 1})`, hint);
    if (!words && mayEnd) break;
    if (!words) screen.complain(screen.wording.needed);
    // With a separator, one answer can hold more values than there is room for.
    const answer = words && (await check(screen, question, words, max - count));
    list.words = list.words.concat(answer?.words ?? []);
    list.values = list.values.concat(answer?.values ?? []);
  }
  return list.values.length > 0 ? list : undefined;
}

/** The words of one value, or `undefined` for an empty answer. There is a `hint` if that is allowed. */
async function readValue(
  screen: Screen,
  question: Question,
  title: string,
  hint: string | undefined,
): Promise<string[] | undefined> {
  const { field } = question;
  const { config } = field;
  if (config.kind === "flag") return [String(await screen.confirm(title, field.fallback?.() === true))];
  const parts = "tuple" in config ? config.tuple : undefined;
  const menus: readonly (Menu & { readonly type: string })[] = parts ?? [config];
  const words: string[] = [];
  for (const menu of menus) {
    const message = parts ? `${title} [${words.length + 1}/${parts.length}: ${menu.type}]` : title;
    const ownHint = words.length === 0 ? hint : undefined;
    const [offered] = menu.choices && !parts ? await defaultWords(question) : [];
    const none =
      ownHint === undefined || offered !== undefined
        ? undefined
        : config.plurality === "one"
          ? screen.wording.byDefault
          : screen.wording.none;
    const word = menu.choices
      ? await screen.select(message, menu, none, offered)
      : await screen.text(message, ownHint, config.secret === true);
    if (word === "" && words.length === 0) return undefined;
    words.push(word);
  }
  return words;
}

function questionOf({ field: { config }, part }: Question): string {
  const text = typeof config.prompt === "string" ? config.prompt : (config.help ?? label(config));
  return part ? `${part}: ${text}` : text;
}

/** The choices that the default stands for. */
async function defaultWords(question: Question): Promise<string[]> {
  const { config, parser, fallback } = question.field;
  const { choices = [] } = config;
  // This default is a schema's, and the config's text of it is masked.
  if (!fallback) return choices.filter((word) => config.defaultText && word === traitsOf(parser).default?.text);
  const given = fallback();
  const words: string[] = [];
  for (const value of config.plurality === "many" && Array.isArray(given) ? given : [given]) {
    if (value === undefined) continue;
    // An async parser may be slow or have effects, so it runs only on an answer.
    const isSpelled = parser.format || parser.async;
    const word = isSpelled ? (parser.format?.(value) ?? String(value)) : await choiceFor(question, value);
    if (word && choices.includes(word)) words.push(word);
  }
  return words;
}

/** A mapped value does not tell which choice it came from, so they are tried, the likeliest first. */
async function choiceFor(question: Question, value: unknown): Promise<string | undefined> {
  const { isDeepStrictEqual } = process.getBuiltinModule("node:util");
  const { choices = [] } = question.field.config;
  const alike = choices.filter((word) => word === value);
  for (const word of new Set([...alike, ...choices])) {
    const checked = await question.check([word], 1);
    if (checked.ok && isDeepStrictEqual(checked.value.values[0], value)) return word;
  }
  return alike[0];
}

/** Shows why words are refused, if they are. The reason never holds a secret. */
async function check(
  screen: Screen,
  question: Question,
  words: string[],
  room?: number,
): Promise<Accepted | undefined> {
  const checked = await question.check(words, room);
  if (checked.ok) return checked.value;
  const { kind, reason } = Object(checked.error);
  screen.complain(kind === "RuleBroken" ? reason : screen.wording.refused(reason));
  return undefined;
}
