// The shipped catalogues, whatever their words, and one that a user keeps as JSON.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { type Catalog, type Env, Opt, Param, type PluralForms } from "weaver-ts";
import { de } from "weaver-ts/locales/de";
import { en } from "weaver-ts/locales/en";
import { es } from "weaver-ts/locales/es";
import { fr } from "weaver-ts/locales/fr";
import { ja } from "weaver-ts/locales/ja";
import { zh } from "weaver-ts/locales/zh";
import { finish, parse, shown } from "./support.js";

const port = Opt.u16({ long: "port" });
const said = (messages: Catalog | readonly Catalog[] | undefined, env: Env = {}): string =>
  ["--help", "", "--port high"].map((line) => shown(port, line, { messages }, env)).join("\n");

const english = said(undefined);
assert.equal(said(en), english);

const shipped: Record<string, Catalog> = { de, es, fr, ja, zh };
const all = Object.values(shipped);
for (const [language, messages] of Object.entries(shipped)) {
  const text = said(messages);
  assert.equal(messages.locale.slice(0, 2), language);
  assert.notEqual(text, english);
  assert.ok(text.includes(String(messages.texts["heading.options"])), language);
  assert.equal(said(JSON.parse(JSON.stringify(messages))), text);
  assert.equal(said(messages, { LC_ALL: "C" }), text);
  assert.equal(said(all, { LANG: language }), text);
  assert.equal(parse(port, "--port 80", { messages }), 80);
}
assert.equal(said(all, { LC_ALL: "fr_FR.UTF-8", LC_MESSAGES: "de_DE", LANG: "ja_JP" }), said(fr));
assert.equal(said(all, { LC_MESSAGES: "de_AT.UTF-8", LANG: "ja_JP" }), said(de));
assert.equal(said(all, { LANG: "zh_CN.UTF-8" }), said(zh));
for (const LANG of ["C", "fi_FI.UTF-8"]) assert.equal(said(all, { LANG }), english);

const swiss: Catalog = { locale: "de-CH", texts: { "heading.options": "Schalter" } };
assert.equal(said([de, swiss], { LANG: "de_CH.UTF-8" }), said(swiss));
assert.equal(said([swiss, de], { LANG: "de_DE.UTF-8" }), said(de));

const pl: Catalog = JSON.parse(readFileSync("files/pl.json", "utf8"));
const polish = { messages: pl };
for (const [min, noun] of [[2, "pliki"], [5, "plików"], [22, "pliki"]] as const) {
  const text = shown(Param.strList({ name: "files", min }), "a", polish);
  assert.ok(text.includes(`Podano 1, a trzeba ${min} ${noun}.`), text);
}
assert.match(shown(Param.strList({ name: "files", max: 1 }), "a b", polish), /Limit: 1, podano: 2\./);
assert.match(shown(port, "", polish), /Brakuje opcji --port\./);
assert.match(shown(port, "--help", polish), /Opcje/);

// A text that a catalogue lacks is English.
const repeated = finish(port).parser(["--port=1", "--port"], { env: {} });
assert.ok(repeated.kind === "IncorrectUsage");
const [error] = repeated.errors;
assert.equal(finish(port, polish).formatError(error), finish(port).formatError(error));

const forms: PluralForms = { zero: "0", one: "Just {count}!", two: "2", few: "3", many: "4", other: "Up to {count}!" };
const terse = { messages: { locale: "en", texts: { "list.atMost": forms } } };
assert.match(shown(Param.strList({ name: "files", max: 1 }), "a b c", terse), /Just 1!/);
assert.match(shown(Param.strList({ name: "files", max: 2 }), "a b c", terse), /Up to 2!/);

// @ts-expect-error A wrong id does not compile.
export const wrong: Catalog = { locale: "en", texts: { "no.suchId": "" } };
