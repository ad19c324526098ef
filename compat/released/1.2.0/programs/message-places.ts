// A catalogue may use any place of the English text, so none may go. The words around them are free to change.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import type { MessageId, PluralForms } from "weaver-ts";
import { en } from "weaver-ts/locales/en";

const placesOf = (text: string | PluralForms = ""): string[] =>
  (typeof text === "string" ? text : Object.values(text).join(" ")).match(/\{\w+\}/g) ?? [];

// `en`, as a translator saved it.
const saved = JSON.parse(readFileSync("saved/en.json", "utf8"));
const texts = Object.entries(saved.texts) as [MessageId, string | PluralForms][];
assert.ok(texts.some(([, text]) => placesOf(text).length > 0));

for (const [id, text] of texts) {
  const now = placesOf(en.texts[id]);
  for (const place of placesOf(text)) assert.ok(now.includes(place), `${id} has lost ${place}`);
}
