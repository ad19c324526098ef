import type { Env } from "../../index.js";
import { readEnv } from "../../inside.js";
import { about, type Block, type Chapter, type Manual, paragraphs } from "../document.js";
import * as say from "../phrases.js";
import { breakable, filled, proseLine, roff, textLine } from "./roff.js";
import { syntax, usagePiece } from "./roff-syntax.js";

/** The `man` format, for the page called `page`. */
export function writeMan(manual: Manual, page: string, number: string, env: Env | undefined): string {
  const { name, version, summary, program, commands, topics } = manual;
  const source = roff(`${name} ${version}`.trim());
  // Without a title, the formatter gives the section its usual one.
  const volume = number === "1" ? ` "${roff(say.manVolume())}"` : "";
  const usage = program.blocks.filter(({ kind }) => kind === "usage");
  const untitled = program.blocks.filter(({ kind, title }) => !title && kind !== "usage");
  const titled = program.blocks.filter(({ kind, title }) => title && kind !== "usage");
  return [
    `.TH "${roff(page.toUpperCase())}" ${number} ${date(readEnv("SOURCE_DATE_EPOCH", env))} "${source}"${volume}`,
    // An option that is hyphenated or stretched to the margin cannot be copied.
    ".nh",
    ".ad l",
    ...nameSection(`${page} - ${summary || say.noSummary()}`),
    ...section(".SH", say.manSynopsis(), usage),
    ...section(".SH", say.manDescription(), untitled),
    ...titled.flatMap((block, at) => topSection(block, titled[at - 1])),
    ...commands.flatMap(chapter),
    ...topics.flatMap(({ title, blocks }) => section(".SH", title.toUpperCase(), blocks)),
  ].join("\n");
}

/**
 * lexgrog, which indexes pages for `whatis` and `apropos`, reads UTF-8 but few escapes, and groff by itself reads only
 * escapes. It also knows the heading in only some languages. Where that matters, it gets a copy that formatters
 * skip, with groff's warnings about its bytes off.
 */
function nameSection(text: string): string[] {
  const title = say.manName();
  const lines = [title === "NAME" ? ".SH NAME" : heading(".SH", title), ...proseLine(text)];
  if (title === "NAME" && !/\\(\[|:|\(rs)/.test(lines.join())) return lines;
  const copy = `\\&${text.replaceAll("\\", "\\e").replaceAll("-", "\\-")}`;
  return [".nr wa \\n[.warn]", ".warn 0", ".ig", ".SH NAME", copy, ".SH", "..", ".warn \\n(wa", ...lines];
}

/** A block of the page's own command, under a heading in capitals. A help group keeps its spelling, one level down. */
function topSection(block: Block, previous: Block | undefined): string[] {
  const { title, under, isGroup } = block;
  if (!under || !isGroup) return section(".SH", title.toUpperCase(), [block]);
  return [
    ...(under === previous?.under ? [] : [heading(".SH", under.toUpperCase())]),
    ...section(".SS", title, [block]),
  ];
}

/** A page without a date does not pass mandoc's checks, and today's would make a build unrepeatable. */
function date(epoch = ""): string {
  return new Date(/^\d{1,11}$/.test(epoch) ? Number(epoch) * 1000 : 0).toISOString().slice(0, 10);
}

function chapter({ title, blocks }: Chapter): string[] {
  return [
    heading(".SH", title),
    ...sequence(blocks.filter((block) => !block.title)),
    ...blocks.flatMap((block) => (block.title ? section(".SS", block.title, [block]) : [])),
  ];
}

function section(request: string, title: string, blocks: readonly Block[]): string[] {
  return blocks.length === 0 ? [] : [heading(request, title), ...sequence(blocks)];
}

function heading(request: string, title: string): string {
  return `${request} "${breakable(title)}"`;
}

function sequence(blocks: readonly Block[]): string[] {
  // A table starts its own paragraph.
  return blocks.flatMap((block, at) => (at === 0 || block.kind === "table" ? [] : [".PP"]).concat(content(block)));
}

function content(block: Block): string[] {
  switch (block.kind) {
    case "prose":
      return prose(block.text, ".PP");
    case "verbatim":
      return [".nf", ...block.text.split("\n").map((line) => textLine(roff(line))), ".fi"];
    case "usage":
      return [".in +4n", ".ti -4n", ...filled(block.pieces.map(usagePiece)), ".in -4n"];
    case "list":
      return block.items.flatMap((item) => [".IP \\(bu 2", ...prose(item, ".IP")]);
    case "table":
      return block.rows.flatMap((row) => [".TP", `\\&${syntax(row.term.trim(), "B")}`, ...prose(about(row), ".IP")]);
  }
}

function prose(text: string, paragraphBreak: string): string[] {
  return between(
    paragraphBreak,
    paragraphs(text).map((lines) => between(".br", lines.map(proseLine))),
  );
}

function between(request: string, parts: readonly string[][]): string[] {
  return parts.flatMap((lines, at) => (at === 0 ? lines : [request, ...lines]));
}
