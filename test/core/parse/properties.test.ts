import fc from "fast-check";
import { expect, test } from "vitest";
import { Cli, Opt, Param } from "weaver-ts";
import { flat, nested } from "../../support/definitions.js";
import { data, finish } from "../../support/parse.js";

const settings = { seed: 1, numRuns: 1000 };

const pieces = "- -- = v f o n t h 1 .5 force output tag — sync db migrate fast profile __proto__ \ud800 \x1b 界".split(
  " ",
);
const word = fc.oneof(
  { weight: 4, arbitrary: fc.array(fc.constantFrom(...pieces), { maxLength: 4 }).map((parts) => parts.join("")) },
  fc.string({ unit: "binary" }),
  fc.uint8Array({ maxLength: 6 }).map((rest) => Uint8Array.of(45, ...rest)),
);

test("any words give a value or a clean message, and never a throw", () => {
  fc.assert(
    fc.property(fc.constantFrom(flat, nested), fc.array(word), (cli, words) => {
      const result = cli.parser(words);
      const outcome = Cli.parseOrDisplayMessage(cli, words);
      expect(outcome.ok).toBe(result.kind === "SuccessfullyParsed");
      expect(outcome.error ?? "").not.toMatch(/(?!\n)\p{Cc}|\p{Cs}|\n$/u);
      for (const { index = 0 } of result.errors ?? []) expect(index).toBeLessThan(Math.max(1, words.length));
    }),
    settings,
  );
});

const text = fc.oneof(fc.string({ unit: "binary" }), fc.constantFrom("", "--", "-f", "=x", "--text", "-5", "-h"));

/** Every allowed way to give `value` to an option. */
function spellings(short, long, value) {
  const ways = [[`--${long}=${value}`], [`-${short}=${value}`]];
  if (/^[^=]/.test(value)) ways.push([`-${short}${value}`]);
  if (!value.startsWith("-") || /^-\d+$/.test(value)) ways.push([`--${long}`, value], [`-${short}`, value]);
  return ways;
}

test("any values, spelled in any allowed way and order, parse back to themselves", () => {
  const cli = finish(
    Cli.weave(
      {
        verbose: Opt.count({ short: "v" }),
        text: Opt.str({ short: "s", long: "text" }),
        big: Opt.i128({ short: "b", long: "big" }),
        real: Opt.f64({ short: "r", long: "real" }),
        tags: Opt.strList({ short: "t", long: "tag" }),
      },
      { files: Param.strList({ name: "files" }) },
    ),
  );
  const values = fc.record({
    text,
    big: fc.bigInt({ min: -(2n ** 127n), max: 2n ** 127n - 1n }),
    real: fc.double({ noNaN: true, noDefaultInfinity: true }).map((real) => real + 0),
    tags: fc.array(text, { maxLength: 3 }),
    files: fc.array(text, { maxLength: 4 }),
  });
  fc.assert(
    fc.property(values, fc.infiniteStream(fc.nat()), (value, random) => {
      const below = (bound) => random.next().value % bound;
      const pick = (items) => items[below(items.length)];
      let verbose = 0;
      const spell = (short, long, given) => {
        const [first, ...rest] = pick(spellings(short, long, String(given)));
        const grouped = !first.startsWith("--") && below(2) === 1;
        if (grouped) verbose++;
        return [grouped ? `-v${first.slice(1)}` : first, ...rest];
      };
      const magnitude = value.big < 0n ? -value.big : value.big;
      const [prefix, radix] = pick([
        ["", 10],
        ["00", 10],
        ["0x", 16],
        ["0o", 8],
        ["0b", 2],
      ]);
      const digits = magnitude.toString(radix).replace(/(\w{3})(?=\w)/g, pick(["$1", "$1_"]));
      const guarded = value.files.findIndex((file) => /^[-\u2010-\u2015]/.test(file));
      const split = below((guarded < 0 ? value.files.length : guarded) + 1);
      let queues = [
        [spell("s", "text", value.text)],
        [spell("b", "big", `${value.big < 0n ? "-" : ""}${prefix}${digits}`)],
        [spell("r", "real", value.real)],
        value.tags.map((tag) => spell("t", "tag", tag)),
        value.files.slice(0, split).map((file) => [file]),
      ];
      const words = [];
      for (;;) {
        queues = queues.filter((queue) => queue.length > 0);
        if (queues.length === 0) break;
        words.push(...pick(queues).shift());
      }
      expect(data(cli, [...words, "--", ...value.files.slice(split)])).toEqual({ ...value, verbose });
    }),
    settings,
  );
});
