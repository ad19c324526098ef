// The example program, exactly as each release wrote it, on today's library and on real files.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { before, describe, test } from "node:test";
import { releases } from "../history/releases.js";
import { compile, project } from "./released-project.js";
import { app, compat, run, write } from "./support.js";

write("sifted/notes.txt", "one two\r\nThree\r\n");
write("sifted/docs/wide.md", Buffer.from("\ufeffthree 世界 b c\n", "utf16le"));
write("sifted/.hidden.md", "three\n");

const counted = `   lines    words    bytes  file
       1        4       28  docs/wide.md
       2        3       16  notes.txt
       3        7       44  total
`;

for (const [version, commit] of Object.entries(releases)) {
  describe(`sift as ${version} wrote it`, () => {
    const folder = project(`sift-${version}`);
    before(() => {
      const input = execFileSync("git", ["archive", commit, "examples/sift"], { cwd: join(compat, "..") });
      execFileSync("tar", ["-x", "-C", folder], { input });
      compile(folder, "7", { rootDir: "examples/sift", outDir: "out" });
    });

    for (const [line, status, stdout, stderr = /^$/] of [
      ["count --sort words", 0, counted],
      ["search text -i three", 0, "docs/wide.md:1:three 世界 b c\nnotes.txt:2:Three\n"],
      ["search names --hidden -e md -m1 .", 0, ".hidden.md\n"],
      ["search text four", 1, ""],
      ["search text one nowhere notes.txt", 1, "notes.txt:1:one two\n", /^sift: nowhere: no such file/],
      ["count --sort size", 2, "", /--sort/],
      ["search text --help", 0, /A regular expression\./],
      ["--manual markdown", 0, /The column to sort by/],
      ["--completion=words -- count -s w", 0, /^word\twords(\t|$)/m],
    ]) {
      test(`sift ${line} exits with ${status}`, () => {
        const main = join(folder, "out/main.js");
        const result = run([process.execPath, main, ...line.split(" ")], { cwd: join(app, "sifted") });
        assert.match(result.stderr, stderr);
        assert.equal(result.status, status);
        if (stdout instanceof RegExp) assert.match(result.stdout, stdout);
        else assert.equal(result.stdout, stdout);
      });
    }
  });
}
