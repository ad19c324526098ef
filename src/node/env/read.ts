// Reads one `.env` file.
import { Result } from "../../index.js";
import type { Filling } from "../../inside.js";
import { ODD_SPACES, pasted } from "../config/formats.js";
import { atVariable, ENV_FAULTS, ODD_SPACE } from "../config/phrases.js";
import { type Fault, lineAt } from "../read/decode.js";
import { faultIn, readText } from "../read/file.js";
import type { Found } from "../read/search.js";

export function useEnvFile(filling: Filling, { path, shown, index }: Found): true {
  const open = filling.open();
  const file = readText(filling.parse, path);
  const entries = file.ok ? entriesOf(file.value.text, new Set(open.map(({ field }) => field.config.env))) : file;
  if (!entries.ok) filling.refuse(faultIn(shown, entries.error), index);
  else {
    for (const { field, giveText } of open) {
      const { env = "" } = field.config;
      const entry = entries.value.get(env);
      if (!entry) continue;
      const origin = atVariable(shown, entry.line, env);
      const value = readValue(entry.written);
      if (value.ok) giveText(value.value, origin);
      else filling.refuse({ reason: value.error, origin }, index);
    }
  }
  return true;
}

const ENTRY =
  /[ \t\n]+|#[^\n]*|(?:export[ \t]+)?([\w.-]+)[ \t]*=(?:[ \t]*("[^"]*"|'[^']*'|`[^`]*`)[ \t]*(?:#[^\n]*)?(?=\n|$)|([^\n]*))/y;

/**
 * Finds where the wanted variables are written; the last use of a name wins. `util.parseEnv` gives no line, and drops
 * or joins the lines that it does not understand, so it is given one checked value at a time.
 */
function entriesOf(
  text: string,
  wanted: Set<string | undefined>,
): Result<Map<string, { line: number; written: string }>, Fault> {
  const entries = new Map<string, { line: number; written: string }>();
  for (let at = 0, line = 1; at < text.length; ) {
    ENTRY.lastIndex = at;
    const [whole, name, quoted, bare = ""] = ENTRY.exec(text) ?? [];
    if (!whole) return Result.err(pasted(text, { reason: ENV_FAULTS.line, line }));
    // Nobody can say where a value ends whose quote stays open, or goes on after it, whichever variable it is for.
    const [, open] = /^[ \t]*(["'`])/.exec(bare) ?? [];
    if (open && bare.indexOf(open) === bare.lastIndexOf(open)) return Result.err({ reason: ENV_FAULTS.quote, line });
    if (name && wanted.has(name)) entries.set(name, { line, written: quoted ?? (open ? ` ${bare}` : bare) });
    at += whole.length;
    line += lineAt(whole, whole.length) - 1;
  }
  return Result.ok(entries);
}

/** Refuses what shells, Docker Compose and Node would not all read alike. */
function readValue(written: string): Result<string | undefined, string> {
  const quote = /^["'`]/.exec(written)?.[0];
  const [uncommented = ""] = quote ? [written] : written.split(/[ \t]#/, 1);
  const text = uncommented.trim();
  if (!quote) {
    if (ODD_SPACES.test(uncommented.replace(text, ""))) return Result.err(ODD_SPACE);
    if (/^["'`]/.test(text)) return Result.err(ENV_FAULTS.quote);
    if (/^[“”„‘’]/.test(text)) return Result.err(ENV_FAULTS.curly);
    if (text.includes("#")) return Result.err(ENV_FAULTS.hash);
  }
  if (quote !== "'" && /\$[{(a-z_]/i.test(text)) return Result.err(ENV_FAULTS.dollar);
  if (quote === '"' && /\\[^n]|^"(?:[a-z]:|\.\.?)\\/i.test(text)) return Result.err(ENV_FAULTS.backslash);
  // Bun would take the end of `'C:\dir\'` for an escape, and keep the quotes.
  if (quote && text.at(-2) === "\\") return Result.ok(text.slice(1, -1));
  return Result.ok(Object(process.getBuiltinModule("node:util").parseEnv(`V=${text}\n`)).V);
}
