import { about, type Block, type Chapter, type Manual, paragraphs } from "./document.js";
import { unmarked } from "./marks.js";
import { NO_SUMMARY } from "./phrases.js";
import { filled, proseLine, roff, textLine } from "./roff.js";

/** The program's sections that get a heading in capitals. A help group keeps its spelling, one level down. */
const STANDARD = new Set(["Commands", "Arguments", "Options", "Option sets", "Rules", "Examples"]);

/** The `man` format, dated by the value of `SOURCE_DATE_EPOCH`. */
export function writeMan(manual: Manual, epoch: string | undefined): string {
  const { name, version, summary, program, commands, topics } = manual;
  const source = roff(`${name} ${version}`.trim());
  const usage = program.blocks.filter(({ kind }) => kind === "usage");
  const untitled = program.blocks.filter(({ title }) => !title);
  const titled = program.blocks.filter(({ kind, title }) => title && kind !== "usage");
  return [
    `.TH "${roff(name.toUpperCase())}" 1 ${date(epoch)} "${source}" "User Commands"`,
    // An option that is hyphenated or stretched to the margin cannot be copied.
    ".nh",
    ".ad l",
    ".SH NAME",
    ...proseLine(`${name} - ${summary || NO_SUMMARY}`),
    ...section(".SH", "SYNOPSIS", usage),
    ...section(".SH", "DESCRIPTION", untitled),
    ...titled.flatMap((block) =>
      STANDARD.has(unmarked(block.title))
        ? section(".SH", block.title.toUpperCase(), [block])
        : section(".SS", block.title, [block]),
    ),
    ...commands.flatMap(chapter),
    ...topics.flatMap(({ title, blocks }) => section(".SH", title.toUpperCase(), blocks)),
  ].join("\n");
}

/** A page without a date does not pass mandoc's checks, and today's would make a build unrepeatable. */
function date(epoch = ""): string {
  return new Date(/^\d{1,11}$/.test(epoch) ? Number(epoch) * 1000 : 0).toISOString().slice(0, 10);
}

function chapter({ title, blocks }: Chapter): string[] {
  return [
    `.SH "${roff(title)}"`,
    ...sequence(blocks.filter((block) => !block.title)),
    ...blocks.flatMap((block) => (block.title ? section(".SS", block.title, [block]) : [])),
  ];
}

function section(request: string, title: string, blocks: readonly Block[]): string[] {
  return blocks.length === 0 ? [] : [`${request} "${roff(title)}"`, ...sequence(blocks)];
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
      return filled(block.pieces.map((piece) => roff(piece).replaceAll(" ", "\\ ")));
    case "list":
      return block.items.flatMap((item) => [".IP \\(bu 2", ...prose(item, ".IP")]);
    case "table":
      return block.rows.flatMap((row) => [".TP", `\\fB${roff(row.term.trim())}\\fR`, ...prose(about(row), ".IP")]);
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
