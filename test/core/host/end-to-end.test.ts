import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { root, scratch } from "../../support/scratch.js";

const folder = scratch();
const source = `
  import { Cli, Param } from "weaver-ts";
  if (process.env.TITLE) process.title = "renamed";
  if (process.env.ELECTRON) { process.versions.electron = "30"; process.argv.splice(1, 1); }
  const description = "word ".repeat(Number(process.env.WORDS ?? 1));
  const cli = Cli.assertValid(Cli.finish(Param.argList({ name: "words" }), { name: "echo", version: "2.0", description }));
  console.log(JSON.stringify(Cli.parseOrExit(cli).map((word) => (typeof word === "string" ? word : [...word]))));`;
folder.install("app", folder.write("app.ts", source));
folder.install("sift", join(root, "examples/sift/main.ts"));

function sh(command) {
  const env = { ...folder.env, SOURCE: source };
  const { status, stdout, stderr } = spawnSync("bash", ["-o", "pipefail", "-c", command], {
    cwd: folder.dir,
    env,
    encoding: "utf8",
  });
  return { status, stdout, stderr };
}

test("help and version go to stdout with 0, and errors to stderr with 2", () => {
  expect(sh("app a 'b c'")).toEqual({ status: 0, stdout: '["a","b c"]\n', stderr: "" });
  expect(sh("app -V")).toEqual({ status: 0, stdout: "2.0\n", stderr: "" });
  expect(sh("app -h")).toEqual({ status: 0, stdout: expect.stringMatching(/^echo 2\.0\n.*version\.\n$/s), stderr: "" });
  expect(sh("app -z")).toEqual({ status: 2, stdout: "", stderr: expect.stringMatching(/^Error: .*\]\n$/s) });
});

test("Cli.run prints warnings to stderr, and exits like parseOrExit", () => {
  const program = `import { Cli, Opt } from "weaver-ts";
    const cli = Cli.assertValid(Cli.finish(Opt.flag({ long: "old", deprecated: "Stop." }), { name: "old" }));
    await Cli.run(cli, async (old) => console.log(String(old)));`;
  folder.install("old", folder.write("old.ts", program));
  expect(sh("old --old")).toEqual({
    status: 0,
    stdout: "true\n",
    stderr: "Warning: The option --old is deprecated: Stop.\n",
  });
  expect(sh("old --new")).toMatchObject({ status: 2, stdout: "" });
});

test("every byte reaches a slow pipe", () => {
  const { stdout } = sh("WORDS=100000 app -h | (sleep 1; cat)");
  expect(stdout.match(/\bword\b/g)).toHaveLength(100_000);
  expect(stdout).toMatch(/Show the version\.\n$/);
});

test("a closed pipe ends it quietly", () => {
  expect(sh("WORDS=100000 app -h | head -c 4")).toEqual({ status: 0, stdout: "echo", stderr: "" });
});

test.each([
  ['node --input-type=module -e "$SOURCE" a b'],
  ['node --input-type=module --eval="$SOURCE" -- a b'],
  ['echo "$SOURCE" | node --input-type=module - a b'],
  ["ELECTRON=1 app a b"],
])("the words are found under: %s", (command) => {
  expect(sh(command).stdout).toBe('["a","b"]\n');
});

describe.runIf(process.platform === "linux")("invalid UTF-8", () => {
  test("is recovered, beside empty words and a real U+FFFD", () => {
    expect(JSON.parse(sh("app '' $'a\\xff' \ufffd ''").stdout)).toEqual(["", [97, 255], "\ufffd", ""]);
  });

  test("falls back quietly when the title has overwritten it", () => {
    expect(sh("TITLE=1 app $'a\\xff'")).toEqual({ status: 0, stdout: '["a\ufffd"]\n', stderr: "" });
  });
});

describe("the sift example", () => {
  folder.write("notes/a.txt", "one two\nThree\n");
  folder.write("notes/deep/b.md", Buffer.from("\ufeffthree\r\n", "utf16le"));
  folder.write("notes/.hidden", "three\n");

  test.each([
    ["count notes/a.txt", "   lines    words    bytes  file\n       2        3       14  notes/a.txt\n"],
    ["search text -i three notes", "notes/a.txt:2:Three\nnotes/deep/b.md:1:three\n"],
    ["search text three notes --hidden -m 1", "notes/.hidden:1:three\n"],
    ["-e md search names . notes", "notes/deep/b.md\n"],
  ])("sift %s", (line, stdout) => {
    expect(sh(`sift ${line}`)).toEqual({ status: 0, stdout, stderr: "" });
  });

  test("names a file that it cannot read", () => {
    expect(sh("sift count nowhere")).toMatchObject({ status: 1, stderr: "sift: nowhere: no such file or directory\n" });
  });
});
