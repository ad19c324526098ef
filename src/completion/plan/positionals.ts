// The plan for a word that is no option: a subcommand's name, or a parameter's value.
import type { Outlook } from "../../inside.js";
import { type Candidate, commandOffers } from "../offers.js";
import { merge, type Plan } from "./merge.js";
import { options } from "./options.js";
import { values } from "./values.js";

/** The subcommands that may come here, and start as the word does. */
export function subcommands({ choosing }: Outlook, word: string): Candidate[] {
  const offers = choosing.flatMap(({ config }) => commandOffers(config));
  return offers.flatMap((names) => names.find(({ value }) => value.startsWith(word)) ?? []);
}

export function positional(outlook: Outlook, word: string): Plan {
  const named = subcommands(outlook, word);
  if (outlook.inHelp) return { ready: named.filter(({ value }) => value !== "help") };
  const next = outlook.parameters.map((typed) => values(outlook, typed, "", word));
  if (next.length > 0) return merge([{ ready: named }, ...next]);
  // Where only options are left, an empty word shows them.
  const onlyOptions = named.length === 0 && word === "" && !outlook.optionsEnded();
  return { ready: onlyOptions ? options(outlook, (_, isShort) => !isShort) : named };
}
