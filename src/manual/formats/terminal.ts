import type { Layout } from "../../index.js";
import { fillLines, type Look, paint, table, wrap } from "../../inside.js";
import type { Block, Chapter, Manual } from "../document.js";
import { CLOSE, highlight, OPEN, unmarked } from "../marks.js";

/** The `plain` and `ansi` formats, which are laid out as help is. */
export function writeTerminal(manual: Manual, look: Look, layout: Layout = {}): string {
  const { indent = 2, columnWidth = 32, width = look.width } = layout;
  const indented = (lines: readonly string[]): string[] => lines.map((line) => line && " ".repeat(indent) + line);
  const heading = (part: "name" | "heading", text: string, columns: number): string[] =>
    wrap(text, columns).map((line) => paint(look, part, line));

  const content = (block: Block, columns: number): string[] => {
    switch (block.kind) {
      case "prose":
        return wrap(block.text, columns, look.color);
      case "verbatim":
        return block.text.split("\n");
      case "usage":
        return fillLines(block.pieces, columns - 2).map((line, at) => (at === 0 ? line : `  ${line}`));
      case "list":
        return block.items.flatMap((item) => wrap(item, columns));
      case "table":
        return table(block.rows, columns, columnWidth, look);
    }
  };
  const section = (block: Block): string[] =>
    block.title
      ? [...heading("heading", `${block.title}:`, width - indent), ...indented(content(block, width - 2 * indent))]
      : content(block, width - indent);
  const chapter = ({ title, blocks }: Chapter): string[] => [
    ...heading("name", title, width),
    ...blocks.flatMap((block) => [...indented(section(block)), ""]),
  ];

  const { program, version, commands, topics } = manual;
  const lines = [{ ...program, title: `${program.title} ${version}` }, ...commands, ...topics].flatMap(chapter);
  return (look.color ? reverseMatches(lines) : lines.map(unmarked)).join("\n").trimEnd();
}

/** Shows matches in reverse video. One that was wrapped is closed and reopened, or it would paint the margin. */
function reverseMatches(lines: readonly string[]): string[] {
  let open = false;
  return lines.map((line) => {
    const reopened = open ? line.replace(/^ */, `$&${OPEN}`) : line;
    open = reopened.lastIndexOf(OPEN) > reopened.lastIndexOf(CLOSE);
    return highlight(open ? reopened + CLOSE : reopened, "\x1b[7m", "\x1b[27m");
  });
}
