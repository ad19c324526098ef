import { complete } from "../../completion/index.js";
import type { CliParser } from "../../index.js";
import { splitLine } from "../../inside.js";
import { CURLY } from "../read/phrases.js";

/** The replacements for the last word of a line, quoted as the REPL reads them, and that word as it was typed. */
export async function completeLine(cli: CliParser<unknown>, line: string): Promise<[string[], string]> {
  const { unclosed = "" } = splitLine(line);
  const last = [...(line + unclosed).matchAll(/\s+|(?:"[^"]*"|'[^']*'|[^\s"']+)+/g)].at(-1);
  const start = last?.[0].trim() ? last.index : line.length;
  const typed = line.slice(start);
  const textOf = (part: string): string[] => splitLine(part).words.map(({ text }) => text);
  const words = [...textOf(line.slice(0, start)), textOf(typed + unclosed)[0] ?? ""];
  // A lazy command that cannot be loaded is reported when the line is entered.
  const found = await complete(cli, words).catch(() => []);
  const replacements = found.map(({ value, more }) => {
    const quote = unclosed || (/[\s"']|^#/.test(value) || CURLY.test(value) ? '"' : "");
    const inside = quote && value.replaceAll(quote, quote === '"' ? `"'"'"` : `'"'"'`);
    const finished = found.length === 1 && !more && !/[/=]$/.test(value);
    return (quote ? quote + inside + quote : value) + (finished ? " " : "");
  });
  return [replacements, typed];
}
