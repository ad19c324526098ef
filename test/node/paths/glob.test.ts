import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Opt } from "weaver-ts";
import { glob } from "weaver-ts/node";
import { data, finish } from "../../support/parse.js";
import { scratch } from "../../support/scratch.js";

const { dir, write } = scratch();
const files =
  "1.log 15.log 21.log 1+.log 05.log -1.log a.ts b.js B.ts .a.ts {a} a] a^ a$ d/a.ts d/e/b.ts d/.f/c.ts".split(" ");
for (const folder of ["d/e", "d/.f"]) mkdirSync(join(dir, folder), { recursive: true });
for (const file of files) write(file, "");
const hasGlobstar = spawnSync("bash", ["--norc", "-O", "globstar", "-c", ":"]).status === 0;

test.runIf(hasGlobstar).each(
  String.raw`[0-9]+.log {1..20}.log {01..10}.log {21..1..3}.log {-1..1}.log {-01..1}.log {a..c}.* *.{ts,js} {a,{b,B}}.?s
  {a} {,.}a.ts * .* ** **/*.ts d/** d/**/b.ts d/*/* d/.*/* **.ts [!a].ts [^a-b].* a[]] a[\^$] a\] [[:upper:]]* [a-]*
  [[:digit:]][[:punct:]]* ?a.ts [.]a.ts {d/e,d}/*.ts {**/b,a}.ts *******g`.split(/\s+/),
)("%s matches the files that bash finds", (pattern) => {
  const script = `printf '%s\\n' ${pattern}`;
  const env = { PATH: process.env.PATH, LC_ALL: "C" };
  const found = execFileSync("bash", ["--norc", "-O", "globstar", "-O", "nullglob", "-c", script], { cwd: dir, env })
    .toString()
    .split("\n");
  const { matches } = data(finish(Opt.single({ short: "x", parser: glob })), [`-x=${pattern}`]);
  expect(files.filter(matches)).toEqual(files.filter((file) => found.includes(file)));
});

test.each([
  ["app/[slug]/page.tsx", "app/[slug]/page.tsx", true],
  ["app/[slug]/*.tsx", "app/[slug]/page.tsx", true],
  ["app/[slug]/*.tsx", "app/s/page.tsx", true],
  ["app/[...all]/page.tsx", "./app/[...all]/page.tsx", true],
  ["!app/[slug]/*", "app/[slug]/page.tsx", false],
  ["x.{js,ts}", "x.{js,ts}", true],
  ["packages/*/**", "packages/README.md", false],
  ["packages/*/**/**", "packages/README.md", false],
  ["packages/*/**", "packages/a/", true],
  ["packages/*/**", "packages/a/b/c", true],
  ["packages/**", "packages", true],
])("%s on %s gives %s", (pattern, path, result) => {
  expect(data(finish(Opt.single({ short: "x", parser: glob })), [`-x=${pattern}`]).matches(path)).toBe(result);
});
