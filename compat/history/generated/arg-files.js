// Argument files: any text in each syntax, and whole lines moved into files.

import { parse } from "./build.js";
import { encodings } from "./compare.js";
import { anyDefinition } from "./definitions.js";
import { since } from "./dice.js";
import { outcome } from "./outcome.js";
import { anyUse } from "./uses.js";

export const anyEncoding = (d) => (d.chance(0.75) ? "utf8" : d.pick(Object.keys(encodings)));
const anySyntax = (d, version) =>
  since("1.1.0", version) ? d.pick([{}, {}, { syntax: "words" }, { syntax: "lines" }, { syntax: "gcc" }]) : {};

const BARE = ["a", "main.c", "s", "5", "é", "D:", "\\", "\\", ".", "/", "=", "#", "@@", "$X", "*", "’"];
const GAPS = [" ", " ", " ", " ", " ", "\n", "\n", "\n", "\t", "  ", "\n\n", " \\\n", "\\ ", "\u00a0", "\u3000", "\f"];

function anyWord(d) {
  if (d.chance(0.02)) return "--name #TODO rename\nx";
  if (d.chance(0.25)) return d.pick(["--name", "--name", "-n", "--force", "--name=a", "--", "@", "@sub/inner.args"]);
  if (d.chance(0.1)) return `#${d.pick(["", " ", "#"])}${d.text(0, 2, ["TODO", "0af", " it's", ' "'])}`;
  const quoted = (quote) => quote + d.text(0, 3, [...BARE, " ", " ", quote === "'" ? '"' : "'"]) + quote;
  return d.some(1, 3, () => (d.chance(0.3) ? quoted(d.pick('""\'')) : d.pick(BARE))).join("");
}

export const argFileTexts = {
  name: "texts of argument files",
  runs: 2500,
  floor: 0.55,
  generate(d, version) {
    const text = d.some(1, 4, () => anyWord(d) + d.pick(GAPS)).join("");
    const inner = text.includes("@sub") ? { "sub/inner.args": "b\n@last.args", "sub/last.args": "c" } : {};
    const line = [
      ...d.pick([["@a.args"], ["@a.args"], ["--args", "a.args"]]),
      ...d.some(0, 1, () => d.pick(["z", "@@z", "--force"])),
    ];
    return {
      settings: anySyntax(d, version),
      files: { "a.args": d.chance(0.3) ? text.trimEnd() : text, ...inner },
      encoding: anyEncoding(d),
      line,
    };
  },
  observe(library, input) {
    const { Cli, Opt, Param, argFiles } = library;
    const options = { names: Opt.strList({ short: "n", long: "name" }), force: Opt.count({ long: "force" }) };
    const fields = Cli.weave(options, { words: Param.strList({ name: "words" }) });
    const plugins = [argFiles({ option: "args", ...input.settings })];
    return outcome(library, Cli.finish(fields, { name: "app", plugins }), input);
  },
};

function written(d, words, { syntax }) {
  if (syntax === "lines") return words.join("\n");
  const quoted = (word) => {
    if (/^[\w=.,:/+-]+$/.test(word) && d.chance(0.8)) return word;
    if (syntax === "gcc") return word.replace(/[\s"'\\]/g, "\\$&") || '""';
    return word.includes('"') ? `'${word}'` : `"${word}"`;
  };
  return words.map((word) => quoted(word) + d.pick(syntax === "gcc" ? " \n" : [" ", "\n", " # Why.\n"])).join("");
}

export const argFileLines = {
  name: "lines in argument files",
  runs: 250,
  floor: 0.45,
  generate(d, version) {
    const { definition, async } = anyDefinition(d, version);
    const { line, env } = anyUse(d, definition);
    const settings = anySyntax(d, version);
    const from = d.chance(0.6) ? 0 : d.int(0, line.length);
    const to = d.chance(0.6) ? line.length : d.int(from, line.length);
    const files = { "a.args": written(d, line.slice(from, to), settings) };
    // A word that is typed again shows how a file's use and the line's are ranked.
    const again = line.filter((word) => /^--\w+=/.test(word) && d.chance(0.15));
    return { definition, async, env, settings, files, line: [...line.toSpliced(from, to - from, "@a.args"), ...again] };
  },
  observe: (library, input) => parse(library, input, [library.argFiles(input.settings)]),
};
