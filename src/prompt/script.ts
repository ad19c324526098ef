// The answers that a program's `test` gives in place of a person.

import { Cli, type CliParser, type CommandConfig } from "../index.js";
import { bareName, type Field, isOption, label, type Question, suggest } from "../inside.js";
import { answerSize, notAnAnswer, notAsked } from "./phrases.js";

export type Answers = Readonly<Record<string, unknown>>;

type Config = Field["config"];

/** Gives each question its answer. `open` has the questions that a person would still be asked. */
export async function answerAll(answers: Answers, open: () => Question[]): Promise<void> {
  const given = new Map(Object.entries(answers));
  // An empty text is a bare Enter.
  const answerTo = (field: Field): unknown => given.get(nameOf(field.config)) ?? "";
  // They wait until the end, because nothing more is asked on a line with a mistake.
  const refusals = new Map<Field, () => void>();
  for (;;) {
    const question = open().find(({ field }) => answerTo(field) !== "" && !refusals.has(field));
    if (!question) break;
    const { field } = question;
    const words = [answerTo(field)].flat(2).map(String);
    const reason = sizeMistake(field.config, words.length);
    const checked = reason
      ? ({ ok: false, error: { kind: "RuleBroken", reason } } as const)
      : await question.check(words);
    if (checked.ok) question.answer(checked.value);
    else {
      // A chain may have the command several times, and the answer is for each.
      const alike = open().filter((each) => each.field === field);
      refusals.set(field, () => alike.forEach((each) => void each.refuse(words, checked.error)));
    }
  }
  for (const refuse of refusals.values()) refuse();
}

function sizeMistake(config: Config, count: number): string | undefined {
  const size = ("tuple" in config && config.tuple?.length) || 1;
  const isList = config.plurality === "many" && config.kind !== "count";
  return (isList ? count % size === 0 : count === size) ? undefined : answerSize(label(config), size, isList, count);
}

/** Throws for an answer that no line of the program could use, which is a slip in the test. */
export async function vetAnswers(cli: CliParser<unknown>, answers: Answers): Promise<void> {
  for (const [name, answer] of Object.entries(answers)) {
    const isWord = (each: unknown): boolean => ["string", "number", "bigint", "boolean"].includes(typeof each);
    if (answer !== undefined && ![answer].flat(2).every(isWord)) throw new TypeError(notAnAnswer(name));
    if (namesUnder(cli.config).includes(name)) continue;
    await Cli.loadAll(cli);
    const names = [...new Set(namesUnder(cli.config))];
    if (!names.includes(name)) throw new TypeError(notAsked(name, suggest(name, names)));
  }
}

function namesUnder({ options, parameters, subcommands, grammar = [] }: CommandConfig): string[] {
  const own = [...options, ...parameters].filter(({ prompt }) => prompt).map(nameOf);
  return own.concat([...grammar.flatMap(({ parts }) => parts), ...subcommands].flatMap(namesUnder));
}

function nameOf(config: Config): string {
  return isOption(config) ? bareName(config.long ?? config.short ?? "") : config.name;
}
