import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { sift } from "./program.js";

const folder = mkdtempSync(join(tmpdir(), "sift-"));
const notes = join(folder, "notes.txt");
writeFileSync(notes, "one two\nThree\n");
afterAll(() => rmSync(folder, { recursive: true }));

// With `cwd`, no config file of whoever runs the tests could reach them.
const run = (...words: string[]) => sift.test(words, { cwd: folder });

test("count gives a row for each file", async () => {
  const { result } = await run("count", folder);
  expect(result).toEqual([{ name: notes, lines: 2, words: 3, bytes: 14 }]);
});

test("search prints the lines that match", async () => {
  const { exitCode, stdout } = await run("search", "text", "-i", "three", folder);
  expect([exitCode, stdout]).toEqual([0, `${notes}:2:Three\n`]);
});

test("finding nothing is exit code 1", async () => {
  expect(await run("search", "text", "four", folder)).toMatchObject({ exitCode: 1, stdout: "", stderr: "" });
});

test("a missing file is named, and the others are still counted", async () => {
  const { exitCode, stdout, stderr } = await run("count", join(folder, "nowhere"), notes);
  expect(exitCode).toBe(1);
  expect(stderr).toContain("nowhere: no such file");
  expect(stdout).toContain(notes);
});

test("a wrong line is exit code 2", async () => {
  const { exitCode, stderr } = await run("count", "--sort", "size");
  expect(exitCode).toBe(2);
  expect(stderr).toContain("--sort");
});

test("a context can stand in for the disk", async () => {
  const files = { walk: () => ["a.ts", "b.md"], read: () => undefined, failed: () => false };
  const { stdout } = await sift.test(["search", "names", "md$"], { context: { files } });
  expect(stdout).toBe("b.md\n");
});
