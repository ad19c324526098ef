// One field and one word: the library's parsers, schemas, and parsers that users write.

import { since } from "./dice.js";
import { outcome } from "./outcome.js";
import { anyParser, makeParser, ownParser, simpleParser, wordsFor } from "./parsers.js";
import { anySchema } from "./schema-table.js";
import { mistyped } from "./words.js";

function observe(library, { parser, form = "single", word, async }) {
  const { Cli, Opt } = library;
  const field = Opt[form]({ long: "value", parser: makeParser(library, parser) });
  return outcome(library, Cli.finish(field, { name: "app" }), {
    line: word === undefined ? [] : [`--value=${word}`],
    async,
  });
}

function combined(d, version, parser) {
  const other = d.chance(0.6) ? { kind: "str" } : simpleParser(d, version);
  return d.pick([
    parser,
    parser,
    { kind: "map", of: parser },
    { kind: "or", first: parser, second: other },
    { kind: "or", first: other, second: parser },
  ]);
}

function inAnyForm(d, parser) {
  const form = d.pick(["single", "single", "maybe", "list"]);
  return { parser, form, word: d.chance(0.85) ? wordsFor(d, parser)[0] : undefined };
}

export const values = {
  name: "values",
  runs: 6000,
  floor: 0.6,
  observe,
  generate(d, version) {
    const drawn = d.chance(0.8) ? simpleParser(d, version) : anyParser(d, version);
    const [word] = wordsFor(d, drawn);
    // Text on the other side shows when a parser starts to take a word that it refused.
    const parser =
      drawn.kind === "date" && d.chance(0.3) ? { kind: "or", first: drawn, second: { kind: "str" } } : drawn;
    return { parser, word: d.chance(0.3) ? mistyped(d, word) : word };
  },
};

export const schemas = {
  name: "schemas",
  runs: 1500,
  floor: 0.55,
  observe,
  generate(d, version) {
    // 1.0.0 gave a schema nothing but text, so it took the others only as a side of `Value.or`.
    const others = since("1.1.0", version) || d.chance(0.3) ? ["number", "number", "boolean"] : [];
    const schema = anySchema(d, d.pick(["text", "text", "unchecked", ...others]));
    if (d.chance(0.1)) return { ...inAnyForm(d, { kind: "async", of: schema }), async: true };
    return inAnyForm(d, combined(d, version, schema));
  },
};

export const ownParsers = {
  name: "users' parsers",
  runs: 400,
  floor: 0.75,
  observe,
  generate: (d, version) => inAnyForm(d, combined(d, version, ownParser(d, version))),
};
