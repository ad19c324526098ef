// GNU's seq, ln and grep, each as a `Grammar.oneOf`. What our value asks for must be what the real program does.
import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readlinkSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { Cli, Grammar, Opt, Param, Rule, Value } from "weaver-ts";
import { finish, parse } from "../../support/parse.js";
import { scratch } from "../../support/scratch.js";
import { installed } from "../../support/tools.js";

const folder = scratch();
const isGnu = (name) => installed(name) && /\(GNU /.test(String(spawnSync(name, ["--version"]).stdout));
const run = (name, line, cwd = folder.dir, input = "") =>
  spawnSync(name, line, { cwd, input, encoding: "utf8", env: { PATH: process.env.PATH, LC_ALL: "C" } });
const flag = (short, long) => Opt.flag({ short, long, repeat: "last" });
const define = (options, forms) => finish(Cli.weave(options, { form: Grammar.oneOf(forms) }));
const mistakes = ({ errors = [] }) => errors.map(({ kind }) => kind);

/** Why a line may be read in another way. */
const REASONS = {
  "we take no option, and no --, as a value": (_, ours) => mistakes(ours).includes("NoValueProvidedForOption"),
  "seq takes no option after a number": (line, ours) =>
    ours.data &&
    line.some(
      (word, at) =>
        /^-\D/.test(word) && line.slice(0, at).some((it, before) => /^-?\d/.test(it) && line[before - 1] !== "-s"),
    ),
};
const [AS_VALUE, AFTER_NUMBER] = Object.keys(REASONS);

const [first, step, last] = ["first", "step", "last"].map((name) => Param.int({ name }));
const seq = {
  name: "seq",
  cli: define(
    {
      equal: flag("w", "equal-width"),
      separator: Opt.str({ short: "s", long: "separator", default: "\n", repeat: "last" }),
    },
    { one: Cli.weave({ last }), two: Cli.weave({ first, last }), three: Cli.weave({ first, step, last }) },
  ),
  words: "1 2 3 5 12 -1 -3 0 1 2 3 5 12 -2 x -w -w -s -s, --separator=: -ws+ --",
  reasons: [AS_VALUE, AFTER_NUMBER],
  refused: { status: 1, stdout: "" },
  real(line) {
    const { status, stdout } = run("seq", line);
    return { status, stdout };
  },
  meaning({ equal, separator, form }) {
    const { first = 1, step = 1, last } = form.value;
    if (step === 0) return this.refused;
    const width = equal ? Math.max(`${first}`.length, `${last}`.length) : 0;
    const numbers = [];
    for (let n = first; step > 0 ? n <= last : n >= last; n += step)
      numbers.push(n < 0 ? `-${`${-n}`.padStart(width - 1, "0")}` : `${n}`.padStart(width, "0"));
    return { status: 0, stdout: numbers.length > 0 ? `${numbers.join(separator)}\n` : "" };
  },
};

const FOLDERS = ["d", "e"];
const [target, link] = ["target", "link"].map((name) => Param.str({ name }));
const ln = {
  name: "ln",
  cli: define(
    { verbose: flag("v", "verbose") },
    {
      here: Cli.weave({ target }),
      named: Cli.weave({ target, link }),
      several: Cli.weave(
        { targets: Param.leading({ name: "targets", parser: Value.str, min: 2 }) },
        { into: Param.str({ name: "into" }) },
      ),
      into: Cli.weave(
        { into: Opt.str({ short: "t", long: "target-directory" }) },
        { targets: Param.strList({ name: "targets", min: 1 }) },
      ),
      exact: Cli.weave({ exact: flag("T", "no-target-directory") }, { target, link }),
    },
  ),
  words: "x/a x/b x/c a b new d e d e d -t -td --target-directory=e -T -vT -v --",
  reasons: [],
  refused: { status: 1, links: {} },
  real(line) {
    const cwd = join(folder.dir, "links");
    rmSync(cwd, { recursive: true, force: true });
    for (const name of FOLDERS) mkdirSync(join(cwd, name), { recursive: true });
    const { status } = run("ln", ["-s", ...line], cwd);
    const paths = [".", ...FOLDERS].flatMap((dir) => readdirSync(join(cwd, dir)).map((name) => join(dir, name)));
    const made = paths.filter((path) => !FOLDERS.includes(path));
    return { status, links: Object.fromEntries(made.map((path) => [path, readlinkSync(join(cwd, path))])) };
  },
  meaning({ form: { name, value } }) {
    const { target, link, targets = [target] } = value;
    const into = name === "here" ? "." : name === "named" && FOLDERS.includes(link) ? link : value.into;
    if (value.into !== undefined && !FOLDERS.includes(into)) return this.refused;
    const outcome = { status: 0, links: {} };
    for (const each of targets) {
      const path = into ? join(into, basename(each)) : link;
      if (path in outcome.links || FOLDERS.includes(path) || path.startsWith("x/")) outcome.status = 1;
      else outcome.links[path] = each;
    }
    return outcome;
  },
};

// Each word is both a pattern and a file, so only the output tells which it was taken for.
const TEXTS = { a: "a\nbc\n", b: "b\nC\n", c: "c\nx-v\nA\n" };
const INPUT = "ab\nc\nB\n";
for (const [name, text] of Object.entries(TEXTS)) folder.write(name, text);
const files = Param.strList({ name: "files" });
const given = Cli.weave(
  { patterns: Opt.strList({ short: "e", long: "regexp" }), from: Opt.strList({ short: "f" }) },
  { files },
);
const grep = {
  name: "grep",
  cli: define(
    { fold: flag("i", "ignore-case"), invert: flag("v", "invert-match") },
    {
      plain: Cli.weave({ pattern: Param.str({ name: "pattern" }) }, { files }),
      given: Cli.rules(given, (f) => [Rule.any(f.patterns, f.from)]),
    },
  ),
  words: "a b c a b c a b c A -e -e -f -ea -fb --regexp=c -i -v -iv -ve -- -j",
  reasons: [AS_VALUE],
  refused: { status: 2, stdout: "" },
  real(line) {
    const { status, stdout } = run("grep", line, folder.dir, INPUT);
    return { status, stdout };
  },
  meaning({ fold, invert, form }) {
    const { pattern, patterns = [pattern], from = [], files } = form.value;
    if (from.some((name) => !TEXTS[name])) return this.refused;
    const linesOf = (text = "") => text.split("\n").slice(0, -1);
    const wanted = new RegExp(
      [...patterns, ...from.flatMap((name) => linesOf(TEXTS[name]))].join("|"),
      fold ? "i" : "",
    );
    const found = (files.length > 0 ? files : [undefined]).flatMap((name) =>
      linesOf(name ? TEXTS[name] : INPUT)
        .filter((line) => wanted.test(line) !== invert)
        .map((line) => `${files.length > 1 ? `${name}:` : ""}${line}\n`),
    );
    return { status: files.some((name) => !TEXTS[name]) ? 2 : Number(found.length === 0), stdout: found.join("") };
  },
};

for (const program of [seq, ln, grep]) {
  describe.runIf(isGnu(program.name))(`generated lines for ${program.name}`, () => {
    let cases = [];
    beforeAll(() => {
      const lines = fc.array(fc.constantFrom(...program.words.split(" ")), { maxLength: 5, size: "max" });
      const distinct = new Map(
        fc.sample(lines, { seed: 1, numRuns: 400, unbiased: true }).map((line) => [`${line}`, line]),
      );
      cases = [...distinct.values()].map((line) => {
        const ours = parse(program.cli, line);
        const [real, meant] = [program.real(line), ours.data ? program.meaning(ours.data) : program.refused];
        const reasons = program.reasons.filter((reason) => REASONS[reason](line, ours));
        return { line, ours, real, meant, reasons, agrees: isDeepStrictEqual(real, meant) };
      });
    });

    test("each does what our value says, but for a listed reason", () => {
      const unexplained = cases.filter(({ agrees, reasons }) => !agrees && reasons.length === 0);
      expect(unexplained.map(({ line, real, meant }) => JSON.stringify({ line, real, meant }))).toEqual([]);
    });

    test("most agree, some by being refused, and every form does its work", () => {
      const agreed = cases.filter(({ agrees }) => agrees);
      expect(agreed.length / cases.length).toBeGreaterThan(0.7);
      expect(agreed.filter(({ ours }) => ours.errors).length / cases.length).toBeGreaterThan(0.05);
      const worked = agreed.filter(({ real }) => real.status === 0).map(({ ours }) => ours.data.form.name);
      expect(new Set(worked)).toEqual(new Set(program.cli.config.grammar[0].parts.map(({ name }) => name)));
    });

    test.each(program.reasons)("%j is the only cause on some line", (reason) => {
      expect(cases.filter(({ agrees }) => !agrees).map(({ reasons }) => reasons)).toContainEqual([reason]);
    });
  });
}
