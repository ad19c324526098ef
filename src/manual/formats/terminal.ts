import type { Layout } from "../../index.js";
import { layOut } from "../../inside.js";
import type { Block, Chapter, Manual } from "../document.js";
import { CLOSE, highlight, OPEN, unmarked } from "../marks.js";

/** The `plain` and `ansi` formats, which are laid out as help is. */
export function writeTerminal(manual: Manual, color: boolean, columns: number, layout: Layout = {}): string {
  const { indent = 2, columnWidth, width = columns } = layout;
  const indented = (lines: readonly string[]): string[] => lines.map((line) => line && " ".repeat(indent) + line);
  const at = (depth: number) => ({ color, width: width - depth * indent });
  const section = (block: Block): string[] =>
    block.title
      ? [...layOut({ kind: "heading", text: block.title }, at(1)), ...indented(layOut(block, at(2), columnWidth))]
      : layOut(block, at(1), columnWidth);
  const chapter = ({ title, blocks }: Chapter): string[] => [
    ...layOut({ kind: "name", text: title }, at(0)),
    ...blocks.flatMap((block) => [...indented(section(block)), ""]),
  ];

  const { program, version, commands, topics } = manual;
  const lines = [{ ...program, title: `${program.title} ${version}` }, ...commands, ...topics].flatMap(chapter);
  return (color ? reverseMatches(lines) : lines.map(unmarked)).join("\n").trimEnd();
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
