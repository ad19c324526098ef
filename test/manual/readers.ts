import { spawnSync } from "node:child_process";
import { stripVTControlCharacters } from "node:util";
import { marked } from "marked";
import { installed } from "../support/tools.js";
import { FORMATS } from "./fixtures.js";

export const hasMandoc = installed("mandoc");

/** The formats that can be read back here. */
export const READABLE = FORMATS.filter((format) => format !== "man" || hasMandoc);

export function mandoc(page, ...args) {
  const { stdout, stderr } = spawnSync("mandoc", args, { input: page, encoding: "utf8" });
  return stdout + stderr;
}

const ENTITIES = { amp: "&", lt: "<", gt: ">", quot: '"', "#39": "'", nbsp: " " };

const textOf = (html) =>
  html
    .replace(/<head>.*<\/head>/s, "")
    .replace(/<\/(dt|dd)>/g, " ")
    .replace(/<[^>]*>/g, "")
    .replace(/&(#?\w+);/g, (_, name) => ENTITIES[name] ?? "?");

const readers = {
  plain: (page) => page,
  ansi: stripVTControlCharacters,
  markdown: (page) => textOf(marked.parse(page)),
  html: textOf,
  man: (page) => mandoc(page, "-Tutf8", "-Owidth=900").replace(/.[\b]/gu, ""),
};

/** What a reader sees once a page is rendered, with all white space as single spaces. */
export const seen = (format, page) => readers[format](page).replace(/\s+/g, " ");
