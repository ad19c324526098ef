// Reads one `.env` file.
import { Result } from "../../index.js";
import type { Filling } from "../../inside.js";
import { ODD_SPACES, pasted } from "../config/formats.js";
import { oddSpace } from "../config/phrases.js";
import { faultIn, readText } from "../read/file.js";
import type { Found } from "../read/search.js";
import { onWindows } from "../read/windows.js";
import { type Expanded, expand } from "./expand.js";
import { type Entry, eachEntry } from "./lines.js";
import * as say from "./phrases.js";

interface Variable extends Entry {
  readonly value: Expanded;
  readonly expanded: boolean;
}

const REFERENCE = /\$[{(a-z_]/i;

/** Windows takes a variable's name in any case. */
const folded = (name: string): string => (onWindows() ? name.toUpperCase() : name);

export function useEnvFile(filling: Filling, { path, shown, index }: Found, expands: boolean): true {
  const open = filling.open();
  const wanted = new Set(open.flatMap(({ env }) => (env ? folded(env) : [])));
  const isWanted = (name: string): boolean => wanted.has(folded(name));
  // The last use of a name wins, and one in the right case wins over any other.
  const [exact, alike] = [new Map<string, Variable>(), new Map<string, Variable>()];
  const find = (name: string): Variable | undefined => exact.get(name) ?? alike.get(folded(name));
  const lookUp = (name: string): Expanded | undefined => {
    const real = filling.variable(name);
    return real ? Result.ok(real) : (find(name)?.value ?? (real === "" ? Result.ok("") : undefined));
  };
  // A fault passes to the values that refer to its own, but is reported where it is written.
  const culprits = new Map<Expanded, Entry>();
  const take = (entry: Entry): void => {
    if (!expands && !isWanted(entry.name)) return;
    const read = readValue(entry.written, expands);
    const expanded = expands && read.ok && entry.written[0] !== "'" && REFERENCE.test(read.value);
    const variable = { ...entry, expanded, value: expanded ? expand(read.value, lookUp) : read };
    if (!variable.value.ok && !culprits.has(variable.value)) culprits.set(variable.value, entry);
    exact.set(entry.name, variable);
    alike.set(folded(entry.name), variable);
  };

  const file = readText(filling.parse, path);
  const doubt = file.ok && eachEntry(file.value.text, isWanted, take);
  const fault = file.ok
    ? doubt && (doubt.reason === say.noEntry() ? pasted(file.value.text, doubt) : doubt)
    : file.error;
  if (fault) filling.refuse(faultIn(shown, fault), index);
  for (const { field, env = "", giveText } of fault ? [] : open) {
    const variable = find(env);
    if (!variable) continue;
    const { value, expanded } = variable;
    const { line, name } = culprits.get(value) ?? variable;
    const origin = say.atVariable(shown, line, name);
    if (value.ok) giveText(value.value, origin, expanded);
    else if (typeof value.error === "string") filling.refuse({ reason: value.error, origin }, index);
    // What follows a $ in a password is a part of it.
    else
      filling.refuse({ reason: field.config.secret ? say.unsetSecret() : say.unset(value.error.unset), origin }, index);
  }
  return true;
}

/** Refuses what shells, Docker Compose and Node would not all read alike. */
function readValue(written: string, expands: boolean): Result<string, string> {
  const quote = /^["'`]/.exec(written)?.[0];
  const [uncommented = ""] = quote ? [written] : written.split(/[ \t]#/, 1);
  const text = uncommented.trim();
  if (!quote) {
    if (ODD_SPACES.test(uncommented.replace(text, ""))) return Result.err(oddSpace());
    if (/^["'`]/.test(text)) return Result.err(say.afterQuote());
    if (/^[“”„‘’]/.test(text)) return Result.err(say.curlyQuote());
    if (text.includes("#")) return Result.err(say.cutShort());
  }
  if (!expands && quote !== "'" && REFERENCE.test(text)) return Result.err(say.notExpanded());
  if (quote === '"' && /\\[^n]|^"(?:[a-z]:|\.\.?)\\/i.test(text)) return Result.err(say.backslash());
  // Bun would take the end of `'C:\dir\'` for an escape, and keep the quotes.
  if (quote && text.at(-2) === "\\") return Result.ok(text.slice(1, -1));
  return Result.ok(Object(process.getBuiltinModule("node:util").parseEnv(`V=${text}\n`)).V ?? "");
}
