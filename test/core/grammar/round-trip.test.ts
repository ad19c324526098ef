// Values are written out as a user could type them, and must come back the same.
import fc from "fast-check";
import { expect, test } from "vitest";
import { Cli, Grammar, Opt, Param, SubCmd } from "weaver-ts";
import { data, finish } from "../../support/parse.js";

const word = (name) => Param.str({ name });
const form = Grammar.oneOf({
  one: word("only"),
  keyed: Cli.weave(Param.keyword("to"), { target: word("target") }),
  two: Cli.weave({ first: word("first"), last: word("last") }),
  listed: Cli.weave({ patterns: Opt.strList({ short: "e", min: 1 }) }, { files: Param.strList({ name: "files" }) }),
});
const moves = Grammar.many(
  Cli.weave(
    { codec: Opt.str({ short: "c", default: "copy" }), tags: Opt.strList({ long: "tag" }) },
    { from: word("from"), to: word("to") },
  ),
  { name: "move" },
);
const servers = Grammar.many(
  Cli.weave({ port: Opt.u16({ long: "port", default: 80 }), host: Opt.str({ long: "host" }) }),
  {
    name: "server",
    starts: "host",
  },
);
const chain = Grammar.chain(
  Object.entries({ pick: form, move: moves, serve: servers, run: word("script") }).map(([name, builder]) =>
    SubCmd.finish(builder, { name }),
  ),
  { min: 0 },
);

// A sample is a value with its pieces. A piece is words that stay together.
const plain = fc.constantFrom("a", "b c", "", "-", "-5", "é😀", "k=v", "__proto__", "help");
/** Where a word is owed, a command's name is a value too. */
const owed = fc.oneof(plain, fc.constantFrom("pick", "move", "run"));
const some = (each, minLength = 0) => fc.array(each, { minLength, maxLength: 3 });
const sample = (value, pieces) => ({ value, pieces });
const all = (samples) =>
  sample(
    samples.map(({ value }) => value),
    samples.flatMap(({ pieces }) => pieces),
  );
const alone = (words) => words.map((each) => [each]);

/** Puts some pieces among others, at any places, and keeps the order of both. */
const among = (pieces, others, places) =>
  pieces.reduceRight(
    ({ line, limit }, piece, at) => {
      const place = Math.min(limit, places[at % places.length]);
      return { line: line.toSpliced(place, 0, piece), limit: place };
    },
    { line: others, limit: others.length },
  ).line;
const places = fc.array(fc.nat(12), { minLength: 3, maxLength: 3 }).map((each) => each.map((n) => (n > 8 ? n : n % 4)));

const forms = fc.oneof(
  owed.map((value) => sample({ name: "one", value }, [[value]])),
  plain.map((target) => sample({ name: "keyed", value: { target } }, alone(["to", target]))),
  fc.tuple(owed, plain).map(([first, last]) => sample({ name: "two", value: { first, last } }, alone([first, last]))),
  fc.tuple(some(owed, 1), some(plain), places).map(([patterns, files, at]) =>
    sample(
      { name: "listed", value: { patterns, files } },
      among(
        patterns.map((each) => ["-e", each]),
        alone(files),
        at,
      ),
    ),
  ),
);
const moveLists = some(
  fc.tuple(fc.option(owed), some(owed), plain, owed, places).map(([codec, tags, from, to, at]) => {
    const options = [...(codec === null ? [] : [["-c", codec]]), ...tags.map((tag) => [`--tag=${tag}`])];
    return sample({ codec: codec ?? "copy", tags, from, to }, [...among(options, [[from]], at), [to]]);
  }),
).map(all);
const serverLists = some(
  fc
    .tuple(owed, fc.option(fc.nat(65_535)))
    .map(([host, port]) =>
      sample({ host, port: port ?? 80 }, [["--host", host], ...(port === null ? [] : [["--port", `${port}`]])]),
    ),
).map(all);
const named = (name, samples) => samples.map(({ value, pieces }) => sample({ name, args: value }, [[name], ...pieces]));
const scripts = owed.map((value) => sample(value, [[value]]));
const chains = fc
  .array(fc.oneof(named("pick", forms), named("move", moveLists), named("serve", serverLists), named("run", scripts)), {
    maxLength: 5,
  })
  .map(all);

test.each([
  ["forms", form, forms],
  ["groups with parameters", moves, moveLists],
  ["groups of options", servers, serverLists],
  ["chains of all those", chain, chains],
])("%s are parsed back, with a shared option anywhere", (_, builder, samples) => {
  const cli = finish(Cli.weave({ verbose: Opt.count({ short: "v" }) }, { value: builder }));
  const property = fc.property(samples, fc.nat(3), places, ({ value, pieces }, verbose, at) => {
    expect(data(cli, among(Array(verbose).fill(["-v"]), pieces, at).flat())).toEqual({ verbose, value });
  });
  fc.assert(property, { seed: 1, numRuns: 400 });
});
