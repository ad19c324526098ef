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

export const hasGroff = installed("groff", "man", "lexgrog");

const env = { ...process.env, LC_ALL: "C.UTF-8" };

/** A man page as groff sets it for a terminal, with every warning on. */
export function groff(page, columns = 78) {
  const args = ["-ww", "-man", "-Tutf8", "-P-cbou", `-rLL=${columns}n`];
  const { stdout, stderr } = spawnSync("groff", args, { input: page, env, encoding: "utf8" });
  return { text: stdout, warnings: stderr };
}

/** The line that `whatis` would have for a file. */
export const whatis = (path) =>
  spawnSync("lexgrog", [path], { env, encoding: "utf8" }).stdout.slice(`${path}: "`.length, -2);

/** The headings in a man page's source, the lower ones indented. */
export const headings = (page) =>
  Array.from(page.matchAll(/^\.S([HS]) "?(.*?)"?$/gm), ([, level, title]) => (level === "S" ? `  ${title}` : title));
