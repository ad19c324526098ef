import type { Row } from "../inside.js";

/** A row, which for a subcommand has the anchor of its chapter. */
export interface LinkedRow extends Row {
  readonly anchor?: string | undefined;
}

/** A piece of a chapter. Without a title, it continues what stands before it. A help group is `under` a general title. */
export type Block = { readonly title: string; readonly under?: string; readonly isGroup?: boolean } & (
  | { readonly kind: "prose"; readonly text: string }
  /** Lines that are never wrapped: a drawing, or something to copy. */
  | { readonly kind: "verbatim"; readonly text: string }
  | { readonly kind: "usage"; readonly pieces: readonly string[] }
  | { readonly kind: "list"; readonly items: readonly string[] }
  | { readonly kind: "table"; readonly rows: readonly LinkedRow[] }
);

/** One command, or a topic such as the environment. */
export interface Chapter {
  readonly title: string;
  /** Unique in the manual, and safe in a URL. */
  readonly anchor: string;
  readonly blocks: readonly Block[];
}

/**
 * A manual in no format. Its text has no control character other than the line breaks of prose and verbatim blocks,
 * list items and rows, and has the matches of a search marked as `marks.ts` describes.
 */
export interface Manual {
  readonly name: string;
  readonly version: string;
  /** The first line of the program's description. */
  readonly summary: string;
  readonly program: Chapter;
  readonly commands: readonly Chapter[];
  readonly topics: readonly Chapter[];
}

/** A path as an anchor. Dots part its names, so every sign in a name but the dash is spelt as `_hex_`. */
export function anchorOf(path: readonly string[]): string {
  return path
    .map((name) => name.replace(/[^a-zA-Z\d-]/gu, (sign) => `_${sign.codePointAt(0)?.toString(16)}_`))
    .join(".");
}

export function prose(title: string, text = ""): Block {
  return { kind: "prose", title, text };
}

export function isEmpty(block: Block): boolean {
  if (block.kind === "prose" || block.kind === "verbatim") return block.text.trim() === "";
  return (block.kind === "table" ? block.rows : block.kind === "list" ? block.items : block.pieces).length === 0;
}

/** What a row says about its term, notes included. */
export function about({ text, notes, items = [] }: Row): string {
  return [[text, ...notes].join(" ").trim(), ...items].join("\n").trim();
}

export function firstLine(text = ""): string {
  return text.trim().split(/\r?\n/, 1).join("");
}

/** The paragraphs of some prose, each as its lines. */
export function paragraphs(text: string): string[][] {
  return text.split(/\n{2,}/).flatMap((paragraph) => (paragraph ? [paragraph.split("\n")] : []));
}
