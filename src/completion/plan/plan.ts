import type { Outlook } from "../../inside.js";
import { merge, type Plan } from "./merge.js";
import { attachedValue, groupedValue, options } from "./options.js";
import { positional, subcommands } from "./positionals.js";
import { values } from "./values.js";

export type { Paths, Plan } from "./merge.js";

/** What the parser would accept in place of a word. */
export function plan(outlook: Outlook, word: string): Plan {
  const { files, dashless } = outlook.program.config;
  const [due, open] = [outlook.due(), outlook.open()];
  if (outlook.lost) return { ready: [] };
  if (due) return values(outlook, due, "", word, outlook.part);
  if (outlook.optionsEnded()) return positional(outlook, word);
  const attached = attachedValue(outlook, word);
  if (attached) return attached;
  const named = word === "" ? [] : options(outlook, (name) => name.startsWith(word));
  if (outlook.looksLikeOption(word)) {
    return merge([{ ready: [...named, ...subcommands(outlook, word)] }, groupedValue(outlook, word)]);
  }
  const namesFile = /^@(?!@)/.test(word) && files?.some(({ kind }) => kind === "args");
  if (namesFile) return { ready: named, paths: { kind: "file", lead: "@", certain: true } };
  if (outlook.atStart && dashless) {
    const letters = word === "" ? options(outlook, (_, isShort) => isShort) : [];
    return { ready: [...named, ...letters.map((each) => ({ ...each, value: each.value.slice(1) }))] };
  }
  const rest = open
    ? [{ ready: subcommands(outlook, word) }, values(outlook, open, "", word)]
    : [positional(outlook, word)];
  return merge([...rest, { ready: named }]);
}
