import { errorLabel, warningLabel } from "../text/phrases/arg-errors.js";
import { type Look, paint } from "../text/style.js";
import { type Excerpt, excerpt, type Line } from "./quoted-line.js";

/** A mistake that has been put into words. */
export interface Complaint {
  readonly sentence: string;
  readonly index: number | undefined;
}

/** The mistakes with the quoted line under them. Those that show the same part of the line share it. */
export function renderReport(complaints: readonly Complaint[], line: Line, look: Look): string {
  const blocks: { sentences: string[]; marks: Excerpt[] }[] = [];
  for (const { sentence, index } of complaints) {
    const mark = index !== undefined && line.length > 1 ? excerpt(line, index, look.width - 2) : undefined;
    let block = blocks.at(-1);
    if (!block || block.marks[0]?.text !== mark?.text) {
      block = { sentences: [], marks: [] };
      blocks.push(block);
    }
    block.sentences.push(labelled(look, "error", sentence));
    if (mark) block.marks.push(mark);
  }
  return blocks
    .map(({ sentences, marks }) => {
      const carets = marks.reduce((row, { start, size }) => row.slice(0, start).padEnd(start) + "^".repeat(size), "");
      const quoted = marks[0] ? `\n\n  ${marks[0].text}\n  ${paint(look, "error", carets)}` : "";
      return sentences.join("\n") + quoted;
    })
    .join("\n\n");
}

export function renderWarning(sentence: string, look: Look): string {
  return labelled(look, "warning", sentence);
}

/** A wide colon brings its own space. */
export function labelled(look: Look, sort: "error" | "warning", sentence: string): string {
  const label = sort === "error" ? errorLabel() : warningLabel();
  return paint(look, sort, label) + (label.endsWith("：") ? "" : " ") + sentence;
}
