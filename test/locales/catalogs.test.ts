// The catalogues that are shipped.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { en } from "weaver-ts/locales/en";
import { root } from "../support/scratch.js";

const names = readdirSync(join(root, "src/locales"));
const modules = await Promise.all(names.map((name) => import(`../../src/locales/${name}/index.ts`)));
const catalogs = names.map((name, at) => [name, modules[at][name]]);

const placesOf = (text) => [...new Set(text.match(/\{\w+\}/g))].sort();

describe.each(catalogs)("%s", (name, catalog) => {
  test("has its locale and every id", () => {
    expect(catalog.locale).toBe(name);
    expect(Object.keys(catalog.texts).sort()).toEqual(Object.keys(en.texts).sort());
  });

  test("has the places of the English, in forms that its language has", () => {
    const { pluralCategories } = new Intl.PluralRules(name).resolvedOptions();
    for (const [id, text] of Object.entries(catalog.texts)) {
      const english = en.texts[id].other ?? en.texts[id];
      const forms = typeof text === "string" ? { other: text } : text;
      expect(Object.keys(forms), id).toContain("other");
      for (const [category, form] of Object.entries(forms)) {
        expect(pluralCategories, id).toContain(category);
        expect(placesOf(form), id).toEqual(placesOf(english));
        expect(form, id).toMatch(/^[^\p{Cc}]+$/u);
      }
      if (typeof text !== "string") expect(english, id).toContain("{count}");
    }
  });

  test("survives JSON", () => expect(JSON.parse(JSON.stringify(catalog))).toStrictEqual(catalog));
});
