// The settings that shape help. Every text that is looked for is this program's own.
import assert from "node:assert/strict";
import { Cli, type HelpPage, type HelpRow, type HelpSection, Opt, Param, SubCmd, type Theme } from "weaver-ts";
import { exactly, shown } from "./support.js";

const fields = Cli.weave(
  {
    out: Opt.str({ long: "out", help: "Where to write.", default: () => "xyzzy", defaultText: "hereabouts" }),
    cache: Opt.flag({ long: "cache", negatable: true, negatedHelp: "Start afresh." }),
    tags: Opt.strList({ long: "tag", negatable: true, negatedHelp: "Drop the tags." }),
    level: Opt.maybeU8({ long: "level", group: "Tuning" }),
  },
  { root: Param.str({ name: "root", default: "plugh", defaultText: "wherever" }) },
);
const help = shown(fields, "--help");
for (const text of [/hereabouts/, /wherever/, /--no-cache\s+Start afresh\./, /--no-tag\s+Drop the tags\./]) {
  assert.match(help, text);
}
assert.doesNotMatch(help, /xyzzy|plugh/);

const row: HelpRow = { name: "3", text: "The disk is full.", notes: ["rare"] };
const exits: HelpSection = { id: "exits", title: "Exit codes", lines: ["Zero is success."], rows: [row] };
const pages: HelpPage[] = [];
const pack = SubCmd.finish(fields, {
  name: "pack",
  description: "Pack a folder.",
  examples: ["app pack ."],
  footer: "The end.",
  onHelp(page) {
    pages.push(page);
    return { ...page, sections: [...page.sections.filter(({ id }) => id !== "footer"), exits] };
  },
});
const own = SubCmd.empty({ name: "own", onHelp: () => "As   it is." });
const passes = SubCmd.empty({ name: "passes", onHelp: () => undefined });
const tool = Cli.weave({ loud: Opt.flag({ long: "loud" }) }, { command: SubCmd.required([pack, own, passes]) });
const root = {
  banner: "A banner.",
  onHelp(page: HelpPage) {
    pages.push(page);
    return `Root: ${page.path.join(" ")}`;
  },
};

const changed = shown(tool, "pack --help", root);
for (const text of ["Pack a folder.", "Exit codes", "Zero is success.", row.text, "rare"]) {
  assert.ok(changed.includes(text), text);
}
assert.doesNotMatch(changed, /The end\./);
assert.equal(shown(tool, "own --help", root), "As   it is.");
assert.equal(shown(tool, "passes --help", root), "Root: app passes");
assert.equal(shown(tool, "--help", root), "Root: app");

const [ofPack, , ofRoot] = pages;
const section = (page: HelpPage, wanted: string) => page.sections.find(({ id }) => id === wanted);
exactly<readonly string[]>()(ofPack.path, ["app", "pack"]);
for (const id of ["description", "usage", "arguments", "options", "inherited", "examples", "footer", "group:Tuning"]) {
  assert.ok(section(ofPack, id), id);
}
for (const id of ["banner", "title", "commands"]) assert.ok(section(ofRoot, id), id);
const out = section(ofPack, "options")?.rows?.find(({ name }) => name.includes("--out"));
assert.equal(out?.text, "Where to write.");
assert.ok(out?.notes.some((note) => note.includes("hereabouts")));

const colour = (code: number) => (text: string) => `\x1b[38;5;${code}m${text}\x1b[39m`;
const theme: Theme = { heading: colour(101), name: colour(102), value: colour(103), note: colour(104), error: colour(105) };
const coloured = shown(fields, "--help", { theme, textStyle: "color" });
for (const code of [101, 102, 103, 104]) assert.ok(coloured.includes(`\x1b[38;5;${code}m`), String(code));
assert.ok(shown(fields, "--level high", { theme, textStyle: "color" }).includes("\x1b[38;5;105m"));
assert.equal(shown(fields, "--help", { theme, textStyle: "plain" }), shown(fields, "--help", { textStyle: "plain" }));
