import { complete } from "../completion/complete.js";
import type { CliParser } from "../index.js";
import { splitLine } from "../inside.js";

/** The replacements for the last word of a line, quoted as the REPL reads them, and that word as it was typed. */
export async function completeLine(cli: CliParser<unknown>, line: string): Promise<[string[], string]> {
  const { unclosed = "" } = splitLine(line);
  const last = [...(line + unclosed).matchAll(/\s+|(?:"[^"]*"|'[^']*'|[^\s"']+)+/g)].at(-1);
  const start = last?.[0].trim() ? last.index : line.length;
  const typed = line.slice(start);
  const textOf = (part: string): string[] => splitLine(part).words.map(({ text }) => text);
  const found = await complete(cli, [...textOf(line.slice(0, start)), textOf(typed + unclosed)[0] ?? ""]);
  const replacements = found.map(({ value }) => {
    const quote = unclosed || (/[\s"']|^#/.test(value) ? '"' : "");
    const inside = quote && value.replaceAll(quote, quote === '"' ? `"'"'"` : `'"'"'`);
    return (quote ? quote + inside + quote : value) + (found.length === 1 && !/[/=]$/.test(value) ? " " : "");
  });
  return [replacements, typed];
}
