// Sentences about a command line that are made while it is parsed, and travel as data.
import { listOf } from "../list.js";
import { say, sentences } from "../voice.js";

export const fromEnv = (variable: string): string =>
  say("origin.variable", "Environment variable {variable}", { variable });

export const deprecated = (sort: "option" | "command", name: string, advice: string): string =>
  sort === "option"
    ? say("option.deprecated", "The option {name} is deprecated: {advice}", { name, advice })
    : say("command.deprecated", "The command {name} is deprecated: {advice}", { name, advice });

export const renamed = (sort: "option" | "command", old: string, name: string): string =>
  sort === "option"
    ? say("option.renamed", "The option {old} is now {name}.", { old, name })
    : say("command.renamed", "The command {old} is now {name}.", { old, name });

export const assumed = (word: string, name: string): string =>
  say("word.assumed", "Taking {word} to mean {name}.", { word, name });

export const expectedKeyword = (keyword: string): string =>
  say("keyword.expected", "Expected the word {keyword}", { keyword: `"${keyword}"` });

export const oneRequired = (names: readonly string[]): string =>
  say("rule.oneRequired", "One of {options} is required.", { options: listOf(names, "or") });

export const exclusive = ([first, ...others]: readonly string[]): string =>
  say("rule.exclusive", "{first} cannot be used with {others}.", { first, others: listOf(others, "or") });

export function wrongCount(field: string, found: number, min = 0, max = Number.POSITIVE_INFINITY): string {
  const places = { field, found, min, count: max === Number.POSITIVE_INFINITY ? min : max };
  if (min === max)
    return say(
      "list.exactly",
      {
        one: "{field} takes exactly {count} value, but has {found}.",
        other: "{field} takes exactly {count} values, but has {found}.",
      },
      places,
    );
  if (max === Number.POSITIVE_INFINITY)
    return say(
      "list.atLeast",
      {
        one: "{field} takes at least {count} value, but has {found}.",
        other: "{field} takes at least {count} values, but has {found}.",
      },
      places,
    );
  return min === 0
    ? say(
        "list.atMost",
        {
          one: "{field} takes at most {count} value, but has {found}.",
          other: "{field} takes at most {count} values, but has {found}.",
        },
        places,
      )
    : say("list.between", "{field} takes {min} to {count} values, but has {found}.", places);
}

export const wrongSize = (count: number): string =>
  say("value.incompleteTuple", "expected {count} words for a value", { count });

export const refused = (): string =>
  say("rule.refusedSecret", "The values were refused, and the reason would show a secret.");

export const oneDash = (name: string): string =>
  say("option.longWithOneDash", "Reading {name} as short options. The long option is -{name}.", { name });

export const detached = (option: string, word: string): string =>
  say(
    "option.detachedValue",
    "Taking {word} as a parameter. As the value of {option}, it must be attached: {option}={word}.",
    { option, word },
  );

export const abbreviatedEarly = (word: string, name: string, command: string): string =>
  sentences(
    assumed(word, name),
    say("hint.laterOption", "If you mean the {word} of {command}, it belongs after {command}.", {
      word,
      command: `"${command}"`,
    }),
  );
