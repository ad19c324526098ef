// Parsers as plain data: how one is drawn, a word that suits it, and how a library makes it.

import { since } from "./dice.js";
import { makeSchema, wordForSchema } from "./schema-table.js";
import { words } from "./words.js";

/** The parsers that have forms of their own, such as `Opt.maybeU8`. */
export const KINDS = "str arg bytes u8 u16 u32 u64 u128 i8 i16 i32 i64 i128 int f32 f64 num dec".split(" ");
const OTHERS = "bool url date duration byteSize range keyValue json".split(" ");
const PATTERNS = { "^[a-z]+$": ["web", "a"], "\\d": ["x1", "10"], "^(a|b).*": ["a=b", "b"] };

/** Members that a user's parser may have for its own ends. A release takes a name when it gives it a meaning. */
const OWN = [
  "extensions",
  "tuple",
  "traits",
  "choiceHelp",
  "accepts",
  "kind",
  "name",
  "default",
  "help",
  "min",
  "parts",
  "schema",
];
const HELD = [{ md: "markdown" }, ["a", "b"], [1, 2], "text", 2, true, null];

export function simpleParser(d, version) {
  const others = since("1.1.0", version) ? [...OTHERS, "time"] : OTHERS;
  return { kind: d.pick(d.chance(0.5) ? KINDS : others) };
}

export function ownParser(d, version) {
  const names = since("1.1.0", version) ? OWN.slice(4) : OWN;
  const members = d.some(0, 2, () => ({ name: d.pick(names), held: d.pick(HELD) }));
  return {
    kind: "own",
    style: d.pick(["object", "class", "frozen", "function"]),
    members,
    settings: d.subset(0.3, { format: true, choices: true, paths: "file" }),
  };
}

export function anyParser(d, version, depth = 1) {
  if (d.chance(0.25)) return { kind: "str" };
  if (depth < 0 || d.chance(0.55)) return simpleParser(d, version);
  const inner = () => anyParser(d, version, depth - 1);
  return d.pick([
    () => ({
      kind: "choice",
      choices: d.shuffle(["auto", "never", "1", "-x", "Dry Run"]).slice(0, d.int(1, 3)),
      described: since("1.1.0", version) && d.chance(0.3),
    }),
    () => ({ kind: "between", of: { kind: d.pick(["int", "f64", "u8"]) }, min: d.int(0, 3), max: d.int(10, 99) }),
    () => ({ kind: "pattern", source: d.pick(Object.keys(PATTERNS)), flags: d.pick(["", "i", "g", "u"]) }),
    () => ({ kind: "map", of: inner() }),
    () => ({ kind: "or", first: inner(), second: inner() }),
    () => ({ ...ownParser(d, version), members: [] }),
    () => ({ kind: d.pick(["path", "pathList"]), settings: {} }),
  ])();
}

/** One word, or one for each part of a tuple. */
export function wordsFor(d, parser) {
  switch (parser.kind) {
    case "tuple":
      return parser.parts.flatMap((part) => wordsFor(d, part));
    case "map":
    case "async":
      return wordsFor(d, parser.of);
    case "or":
      return wordsFor(d, d.pick([parser.first, parser.second]));
    case "choice":
      return [d.pick(parser.choices)];
    case "between":
      return [String(d.pick([parser.min, parser.max, d.int(parser.min, parser.max)]))];
    case "pattern":
      return [d.pick(PATTERNS[parser.source])];
    case "own":
      return [d.pick(["644", "755"])];
    case "schema":
      return [wordForSchema(d, parser)];
    default:
      return [words[parser.kind](d)];
  }
}

function makeOwn({ Arg, Result }, { style, members, settings }) {
  const read = (text, base) =>
    /^[0-7]{3}$/.test(text) ? Result.ok(Number.parseInt(text, base)) : Result.err("not octal");
  if (style === "function") return (text) => read(text, 8);
  class Octal {
    #base = 8;
    type = "octal";
    parse(word) {
      return read(Arg.display(word), this.#base);
    }
  }
  const parser = Object.assign(
    style === "class" ? new Octal() : { type: "octal", parse: (word) => read(Arg.display(word), 8) },
    settings.format && { format: (mode) => mode.toString(8) },
    settings.choices && { choices: ["644", "755"] },
    settings.paths && { paths: settings.paths },
    ...members.map(({ name, held }) => ({ [name]: structuredClone(held) })),
  );
  return style === "frozen" ? Object.freeze(parser) : parser;
}

export function makeParser(library, parser) {
  const { Value } = library;
  const make = (inner) => makeParser(library, inner);
  switch (parser.kind) {
    case "tuple":
      return Value.tuple(parser.parts.map(make));
    case "map":
      return Value.map(make(parser.of), (mapped) => ({ mapped }));
    case "async":
      return Value.async(parser.of.kind === "schema" ? make(parser.of) : async (text) => make(parser.of).parse(text));
    case "or":
      return Value.or(make(parser.first), make(parser.second));
    case "choice":
      return Value.choice(
        parser.described ? Object.fromEntries(parser.choices.map((word) => [word, "Why."])) : parser.choices,
      );
    case "between":
      return Value.between(make(parser.of), parser.min, parser.max);
    case "pattern":
      return Value.pattern(new RegExp(parser.source, parser.flags));
    case "own":
      return makeOwn(library, parser);
    case "schema":
      return makeSchema(parser);
    case "path":
    case "pathList":
      return library[parser.kind](parser.settings);
    default:
      return Value[parser.kind];
  }
}
