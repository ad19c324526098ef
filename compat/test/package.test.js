// What is in the tarball.
import assert from "node:assert/strict";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, posix, sep } from "node:path";
import { test } from "node:test";
import { app, compat, run, tarball } from "./support.js";

const installed = join(app, "node_modules/weaver-ts");
const files = readdirSync(installed, { recursive: true })
  .filter((name) => statSync(join(installed, name)).isFile())
  .map((name) => name.replaceAll(sep, "/"));
const read = (name) => readFileSync(join(installed, name), "utf8");

for (const [name, args, verdict] of [
  ["publint", ["run", tarball, "--strict"], "All good"],
  ["attw", [tarball], "No problems found"],
]) {
  test(`${name} finds nothing`, () => {
    const { status, stdout, stderr } = run([join(compat, "../node_modules/.bin", name), ...args]);
    assert.ok(status === 0 && stdout.includes(verdict), stdout + stderr);
  });
}

test("it installs at most 1.8 MB", (t) => {
  const size = files.reduce((sum, name) => sum + statSync(join(installed, name)).size, 0);
  t.diagnostic(`${size} bytes in ${files.length} files`);
  assert.ok(size <= 1_800_000, `It is ${size} bytes.`);
});

test("it has no maps, sources or examples", () => {
  const unwanted = files.filter((name) => /^(src|examples)\/|\.map$|(?<!\.d)\.[cm]?ts$/.test(name));
  assert.deepEqual(unwanted, []);
  const mapped = files.filter((name) => name.startsWith("dist/") && read(name).includes("sourceMappingURL="));
  assert.deepEqual(mapped, []);
});

const withoutBlocks = (page) => read(page).replace(/^```.*?^```$/gms, "");

/** The anchors that GitHub and npm give a page's headings. */
const anchors = (page) =>
  Array.from(withoutBlocks(page).matchAll(/^#+ (.*)/gm), ([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, "")
      .replaceAll(" ", "-"),
  );

test("each link in its docs leads to a file that it has, and to a heading there", () => {
  const links = files
    .filter((name) => name.endsWith(".md"))
    .flatMap((page) => {
      const prose = withoutBlocks(page).replace(/`[^`\n]*`/g, "");
      return Array.from(prose.matchAll(/\]\((?!https?:)([^)]+)\)/g), ([, link]) => [page, link]);
    });
  assert.ok(links.length > 0);
  const broken = links.filter(([page, link]) => {
    const [path, anchor] = link.split("#");
    const target = path ? posix.join(posix.dirname(page), path) : page;
    if (anchor) return !files.includes(target) || !anchors(target).includes(anchor);
    return !files.some((name) => name === target || name.startsWith(posix.join(target, "/")));
  });
  assert.deepEqual(broken, []);
});

for (const [format, core, widths, json] of [
  ["ESM", "esm/core.js", "esm/core.js", "esm/node.js"],
  ["CommonJS", "index.cjs", "late/core-run.cjs", "late/node.cjs"],
]) {
  test(`the ${format} core imports no package, and each library comes with its notice`, () => {
    assert.doesNotMatch(read(`dist/${core}`), /(\bfrom\s*|\brequire\(|\bimport\s*\(?)["'][\w@][\w:./-]*["']/);
    assert.match(read(`dist/${widths}`), /get-east-asian-width\s+MIT License/s);
    assert.match(read(`dist/${json}`), /jsonc-parser\s+The MIT License/);
  });
}
