import { en } from "weaver-ts/locales/en";

const mark = (text) => `«${(text.other ?? text).match(/\{\w+\}/g)?.join(" ") ?? ""}»`;

/** A catalogue whose texts are only marks around their places. Its lists are Japanese, so they have no English either. */
export const marked = {
  locale: "ja",
  texts: Object.fromEntries(Object.entries(en.texts).map(([id, text]) => [id, mark(text)])),
};

/** What is typed or names a type, and so is the same in any language. */
const TYPED =
  /(?<![\w-])--?[a-z][\w-]*|\bno-|\dms|\b(help|plain|ansi|markdown|html|man|terse|short|details|full|bash|zsh|fish|nu|json|env|true|false)\b/g;

/** The words in a text that are not the program's own. A test's own words have a `q` or a `z`, or only capitals. */
export const englishIn = (text) =>
  (text.replace(TYPED, "").match(/[A-Za-z]{2,}/g) ?? []).filter((word) => !/[qz]|^[A-Z]+$/.test(word));
