import * as say from "../text/phrases/help.js";
import { type Look, paint } from "../text/style.js";
import { fill, wrap } from "../text/wrap.js";
import { table } from "./help.js";
import type { Row } from "./sections.js";

type Block =
  | { readonly kind: "name" | "heading" | "prose" | "verbatim"; readonly text: string }
  | { readonly kind: "usage"; readonly pieces: readonly string[] }
  | { readonly kind: "list"; readonly items: readonly string[] }
  | { readonly kind: "table"; readonly rows: readonly Row[] };

/** The lines of one block of a page that is to look as help does. */
export function layOut(block: Block, look: Look, columnWidth = 32): string[] {
  switch (block.kind) {
    case "usage":
      return fill(block.pieces, look.width - 2).map((line, at) => (at === 0 ? line : `  ${line}`));
    case "list":
      return block.items.flatMap((item) => wrap(item, look.width));
    case "table":
      return table(block.rows, look.width, columnWidth, look);
  }
  const { kind, text } = block;
  if (kind === "verbatim") return text.split("\n");
  return kind === "prose"
    ? wrap(text, look.width, look.color)
    : wrap(kind === "heading" ? say.heading(text) : text, look.width).map((line) => paint(look, kind, line));
}

/** The titles of help's sections, for such a page to share. */
export function helpTitles(): Record<"usage" | "commands" | "arguments" | "options" | "rules" | "examples", string> {
  return {
    usage: say.usage(),
    commands: say.commands(),
    arguments: say.parameters(),
    options: say.options(),
    rules: say.rules(),
    examples: say.examples(),
  };
}
