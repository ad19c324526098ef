// What a callback is told of the words before the one that is being completed.
import { Arg, type CompletionLine } from "../../index.js";
import { type Field, isOption, type Outlook, spellingsOf, type Typed } from "../../inside.js";

/** The line as the callback of `own` sees it. `items` stand before the cursor in the last word, as in `a,b,`. */
export function lineOf(outlook: Outlook, own: Typed, items: readonly string[]): Omit<CompletionLine, "signal"> {
  const { extraPrefixes } = outlook.program.config;
  const isNamed = ({ field: { config } }: Typed, name: string): boolean =>
    isOption(config) ? spellingsOf(config, extraPrefixes).accepted.includes(name) : config.name === name;
  return {
    path: [...outlook.pathWith(own)],
    words(name) {
      // A local option of a command further up is no longer valid here, but what it was given still counts.
      const all = outlook.typed.includes(own) ? outlook.typed : [...outlook.typed, own];
      const typed = outlook.options.get(name) ?? all.findLast((each) => isNamed(each, name));
      return typed ? wordsOf(typed).concat(typed === own ? items : []) : [];
    },
  };
}

function wordsOf(typed: Typed): string[] {
  const { config } = typed.field;
  const words = (typed.each ?? [typed]).flatMap((use) => use.words);
  if (config.kind === "flag" || config.kind === "count") return words.map((word) => String(word !== "0"));
  return words.flatMap((word) => {
    const text = word === undefined ? implicitWord(typed.field) : Arg.display(word);
    return config.separator ? text.split(config.separator) : text;
  });
}

/** The config's text is masked, and a callback may need the value to connect with. */
function implicitWord({ config, parser, implicit }: Field): string {
  if (!isOption(config) || !config.implicitText) return "";
  const value = implicit?.();
  return (parser.format?.(value) ?? String(value)) || config.implicitText;
}
