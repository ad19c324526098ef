// The ways to spell and to read an option that 1.1.0 added.
import assert from "node:assert/strict";
import { Cli, type ExactName, Name, Opt, Param, type Source, Value } from "weaver-ts";
import { exactly, parse } from "./support.js";

const outDir: ExactName<"--outDir"> = Name.exact("--outDir");
const spelt = Cli.weave(
  {
    outDir: Opt.maybeStr({ long: outDir, aliases: [Name.exact("-outdir")] }),
    short: Opt.flag({ long: Name.exact("+short") }),
    from: Opt.maybeStr({ long: Name.exact("if"), type: Name.exact("inFile") }),
  },
  { file: Param.maybeStr({ name: Name.exact("FILE_NAME") }) },
);
type Spelt = { outDir: string | undefined; short: boolean; from: string | undefined; file: string | undefined };
exactly<Spelt>()(parse(spelt, "--outDir a +short if=b c"), { outDir: "a", short: true, from: "b", file: "c" });
assert.equal(parse(spelt, "-outdir=d").outDir, "d");
assert.equal(String(outDir), "--outDir");

const point = Value.tuple([Value.int, Value.choice(["px", "em"])]);
exactly<[number, "px" | "em"]>()(parse(Opt.single({ long: "at", parser: point }), "--at -1 em"), [-1, "em"]);
assert.deepEqual(parse(Opt.single({ long: "at", env: "AT", parser: point }), "", {}, { AT: "2 px" }), [2, "px"]);
assert.deepEqual(parse(Opt.list({ long: "at", parser: point, variadic: true }), "--at 1 px 2 em"), [
  [1, "px"],
  [2, "em"],
]);
const area = Value.map(Value.tuple([Value.u8, Value.u8]), ([width, height]) => width * height);
exactly<number>()(parse(Opt.single({ long: "size", parser: area }), "--size 3 4"), 12);

const force = Opt.flag({ short: "f", long: "force" });
const rest = { rest: Param.strList({ name: "rest" }) };
const variadic = Cli.weave({ files: Opt.strList({ long: "files", variadic: true, max: 3 }), force }, rest);
assert.deepEqual(parse(variadic, "--files a - -f b"), { files: ["a", "-"], force: true, rest: ["b"] });
assert.deepEqual(parse(variadic, "--files a b c d"), { files: ["a", "b", "c"], force: false, rest: ["d"] });
assert.deepEqual(parse(variadic, "--files a -- b"), { files: ["a"], force: false, rest: ["b"] });

const detached = Cli.weave({ host: Opt.maybeStr({ long: "host", implicit: "any", detached: true }), force });
assert.deepEqual(parse(detached, "--host here"), { host: "here", force: false });
assert.deepEqual(parse(detached, "--host -f"), { host: "any", force: true });

const ending = Cli.weave({ module: Opt.str({ short: "m", endOfOptions: true }), force }, rest);
assert.deepEqual(parse(ending, "-m pip -f -h"), { module: "pip", force: false, rest: ["-f", "-h"] });

const tags = Opt.strList({ long: "tag", negatable: true, default: ["old"] });
exactly<string[]>()(parse(tags, "--tag a --no-tag --tag b"), ["b"]);
assert.deepEqual(parse(tags, "--no-tag"), []);

const passing = Cli.weave({ force, others: Opt.unknown({ name: "others", help: "Passed on.", secret: false }) });
exactly<{ force: boolean; others: string[] }>()(parse(passing, "--theirs=1 -f word -xy"), {
  force: true,
  others: ["--theirs=1", "word", "-xy"],
});

const filters = Opt.sequence({ keep: Opt.str({ long: "keep" }), depth: Opt.u8({ long: "depth" }) });
exactly<({ name: "keep"; value: string } | { name: "depth"; value: number })[]>()(
  parse(filters, "--keep a --depth 2 --keep b"),
  [
    { name: "keep", value: "a" },
    { name: "depth", value: 2 },
    { name: "keep", value: "b" },
  ],
);

const renamed = Cli.finish(Opt.str({ long: "output", formerly: ["out"] }), { name: "app" });
const outcome = Cli.parseOrDisplayMessage(renamed, ["--out", "a"]);
assert.ok(outcome.ok);
assert.deepEqual([outcome.value, outcome.warnings.length > 0], ["a", true]);

const tar = Cli.weave({
  create: Opt.flag({ short: "c", long: "create" }),
  file: Opt.str({ short: "f", long: "file" }),
  blocks: Opt.u8({ short: "b", long: "blocks" }),
});
const packed = { create: true, file: "a.tar", blocks: 40 };
assert.deepEqual(parse(tar, "cfb a.tar 40", { dashless: true }), packed);
assert.deepEqual(parse(tar, "--cr --fi a.tar --bl=40", { abbreviations: true }), packed);
assert.deepEqual(parse(tar, "-c -c -f x -f a.tar -b 40", { repeat: "last" }), packed);
const loose = Cli.assertValid(Cli.finish(tar, { name: "tar", dashless: true, abbreviations: true })).config;
assert.deepEqual([loose.dashless, loose.abbreviations], [true, true]);

const port = Cli.withOrigin(Opt.u16({ long: "port", env: "PORT", default: 80 }));
const typed = parse(port, "--port 1");
exactly<number>()(typed.value, 1);
exactly<Source>()(typed.source, "args");
exactly<string | undefined>()(typed.origin, undefined);
const inherited = parse(port, "", {}, { PORT: "2" });
assert.deepEqual([inherited.value, inherited.source, inherited.origin?.includes("PORT")], [2, "env", true]);
assert.equal(parse(port).source, "default");
