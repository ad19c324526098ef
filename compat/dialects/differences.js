// The rows of "Differences that stay" in docs/moving-in.md, each with how to know a line that it is about.
// A row is `[first cell, libraries, applies, lost?]`. With `lost`, the library drops a word without a sign.
import { isDeepStrictEqual } from "node:util";
import { camel, isFlag } from "./generate.js";

export function commandsOn(root, names) {
  const path = [root];
  for (const name of names) path.push(path.at(-1).commands.find((each) => each.name === name));
  return path;
}

/** What the rows ask about a line, and the two readings of it. */
export function factsOf(root, words, theirs, ours) {
  const { path } = theirs.value ?? ours.value;
  const options = commandsOn(root, path).flatMap((command) => command.options);
  const mentions = words.flatMap((word, at) => {
    const [, dashes, name] = /^(--no-|--|-)([^=]+)/.exec(word) ?? [];
    const keys = !name ? [] : dashes === "-" ? [...name] : [name];
    return keys.flatMap((key, nth) => {
      const option = options.find(({ long, short }) => key === short || camel(key) === camel(long));
      const bare = nth === keys.length - 1 && dashes !== "--no-" && !word.includes("=");
      return option ? { option, key, word, at, bare, inside: nth < keys.length - 1 } : [];
    });
  });
  const lastName = words.lastIndexOf(path.at(-1));
  const early = mentions.filter(({ option, at }) => !root.options.includes(option) && at < lastName);
  return { root, words, theirs, ours, mentions, early, errors: ours.errors ?? [] };
}

const warned = (pattern) => (facts) => facts.ours.warnings?.some((each) => pattern.test(each));
const refused = (test) => (facts) => facts.errors.some(test);
const isInGroup = ({ option, inside }) => inside && !isFlag(option);
const lacksValue = ({ kind }) => kind === "NoValueProvidedForOption";

/** Whether the readings differ only in options that the line names in two ways. */
function twoSpellings({ mentions, theirs, ours, errors }) {
  const twice = (long) =>
    new Set(mentions.filter(({ option }) => camel(option.long) === camel(long)).map(({ key }) => key)).size > 1;
  if (!ours.value) return errors.every(({ option }) => option && twice(option.long.replace("--", "")));
  const others = ({ options, ...rest }) => [rest, Object.entries(options).filter(([long]) => !twice(long))];
  return isDeepStrictEqual(others(theirs.value), others(ours.value));
}

/** Lines that the library accepts. */
export const accepted = [
  ["`-t a --tag b`", ["cac"], twoSpellings, true],
  ["`-`", ["yargs", "cac"], ({ words }) => words.includes("-"), true],
  [
    '`""` as the first parameter',
    ["cac"],
    ({ words, theirs }) => words.includes("") && theirs.value.path.length === 0,
    true,
  ],
  ["`--jobs` without its value", ["yargs"], refused(lacksValue), true],
  ["`-jf`, where `-j` needs a value", ["yargs"], ({ mentions, ours }) => ours.error && mentions.some(isInGroup)],
  ["`--no-jobs`, for an option with a value", ["yargs", "cac"], refused(({ name }) => name?.startsWith("--no-"))],
  ["`--force=1`", ["cac"], refused(({ reason }) => /true or false/.test(reason))],
  ["`--out='\"a\"'`", ["yargs"], warned(/quotes/)],
  [
    "`--tag a build`, for a list of `build`",
    ["yargs"],
    ({ early }) => early.some(({ option }) => ["variadic", "pair"].includes(option.kind)),
  ],
  [
    "`--force a build`, for a flag of `build`",
    ["yargs"],
    ({ early, words }) =>
      early.some(({ option, bare, at }) => isFlag(option) && bare && !/^(-\D|true$|false$)/.test(words[at + 1])),
  ],
  [
    "`build -o -vx`, where `-v` is the root's",
    ["commander"],
    ({ root, words }) =>
      words.some(
        (word, at) =>
          at > 0 &&
          /^-\w./.test(word) &&
          words[at - 1][0] === "-" &&
          root.commands.length > 0 &&
          root.options.some(({ short }) => short === word[1]),
      ),
  ],
  ["`--dry-run a`", ["cac"], kebabFlagTakesWord, true],
];

function kebabFlagTakesWord({ mentions, words }) {
  return mentions.some(
    ({ option, key, bare, at }) => isFlag(option) && key.includes("-") && bare && /^(?!-)/.test(words[at + 1] ?? "-"),
  );
}

/** Lines that the library refuses. */
export const refusedByPeer = [
  ['`""` as the first parameter', ["cac"], ({ ours }) => ours.value.parameters[0] === ""],
  [
    "`build -fv`, where `-v` is the root's",
    ["commander"],
    ({ mentions, theirs }) => /unknown option '-\w/.test(theirs.error) && mentions.some(({ inside }) => inside),
  ],
  ["`-ofile`", ["yargs", "cac"], ({ mentions }) => mentions.some(isInGroup)],
  [
    "`--out -x`, `-5`",
    ["yargs", "cac"],
    ({ words, mentions }) =>
      words.some((word, at) => /^-/.test(word) && word !== "--" && !mentions.some((each) => each.at === at)) ||
      words.join(" ").includes("=-"),
  ],
  ["`--force build`, for a flag of `build`", ["yargs"], ({ early }) => early.length > 0],
  ["`--dry-run a`", ["cac"], kebabFlagTakesWord],
];
