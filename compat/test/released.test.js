// The promise to users: what was written for a release, or by it, keeps working. Mend the library, never `released/`.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { chmodSync, cpSync, existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { delimiter, dirname, extname, join, sep } from "node:path";
import { before, describe, test } from "node:test";
import { assertSilent, compile, project } from "./released-project.js";
import { ships } from "./released-ship.js";
import { compat, quiet, run, write } from "./support.js";

const released = join(compat, "released");

// Each prints what $SCRIPT offers for $LINE. zsh completes only on a terminal, so what needs one is replaced.
const shells = {
  bash: `source $SCRIPT; COMP_LINE=$LINE COMP_POINT=\${#LINE}
    _weaver_ship ship "\${LINE##* }" ""; printf '%s\\n' "\${COMPREPLY[@]}"`,
  zsh: `compdef() { :; }; _description() { :; }; typeset -A compstate
    compadd() { if [[ $argv[-2] == -a ]]; then for word in \${(P)argv[-1]}; print -r -- $word; else print -r -- $argv[-1]; fi; }
    source $SCRIPT; words=(\${=LINE}); CURRENT=$#words PREFIX=$words[-1]; _weaver_ship`,
  fish: `source $SCRIPT; complete -C "$LINE" | cut -f 1`,
  // Nushell's `source` takes no variable.
  nu: `source saved/ship.nu
    do $env.config.completions.external.completer ($env.LINE | split row ' ') | get value | str trim | to text`,
};

const lacks = (name) => !process.env.CI && run(["sh", "-c", `command -v ${name}`]).status !== 0 && `${name} is missing`;

function assertUnchanged(version) {
  const checksum = (name) =>
    createHash("sha256")
      .update(readFileSync(join(released, name)))
      .digest("hex");
  const found = readdirSync(join(released, version), { recursive: true })
    .map((name) => join(version, name))
    .filter((name) => statSync(join(released, name)).isFile())
    .map((name) => `${checksum(name)}  ${name.replaceAll(sep, "/")}`);
  const listed = readFileSync(join(released, `${version}.sha256`), "utf8")
    .trimEnd()
    .split("\n");
  assert.deepEqual(found.sort(), listed.sort());
}

/** Runs a program on a terminal, and types each answer once its question is shown. */
async function interview(cwd, file, answers) {
  const env = { ...quiet, NODE: process.execPath, TERM: "xterm" };
  const command = `stty cols 80 rows 24; exec "$NODE" ${file}`;
  const child = spawn("script", ["-qec", command, "/dev/null"], { cwd, env, timeout: 60_000 });
  const open = Object.entries(answers);
  let screen = "";
  child.stdout.setEncoding("utf8").on("data", (text) => {
    screen += text;
    if (open.length > 0 && screen.includes(open[0][0])) child.stdin.write(open.shift()[1]);
  });
  const [status] = await once(child, "close");
  return { status, screen };
}

for (const version of readdirSync(released).filter((name) => statSync(join(released, name)).isDirectory())) {
  test(`no file of ${version} was edited, added or removed`, () => assertUnchanged(version));

  const cwd = project(`released-${version}`);
  cpSync(join(released, version), cwd, { recursive: true });

  describe(`programs written against ${version} compile`, () => {
    for (const typescript of ["5.4", "6", "7"]) {
      const options = { rootDir: "programs", outDir: `out-${typescript}` };
      test(`on TypeScript ${typescript}`, () => compile(cwd, typescript, options));
    }
  });

  describe(`programs written against ${version} run`, () => {
    const { line, value, lines, scripts } = ships[version];
    const node = (file, args = [], env = {}) => run([process.execPath, join("out", file), ...args], { cwd, env });
    const ship = write(`released-${version}/bin/ship`, `#!/bin/sh\nexec "$NODE" out/ship.js "$@"\n`);
    chmodSync(ship, 0o755);
    // Built without checking types, so that a break in behaviour shows apart from one in the types.
    before(() => compile(cwd, "7", { rootDir: "programs", outDir: "out", noCheck: true, declaration: false }));

    // Each of these asserts its own values.
    for (const file of readdirSync(join(cwd, "programs")).filter((name) => !/^(ship|support)\b/.test(name))) {
      test(file, () => assertSilent(node(file.replace(/ts$/, "js"))));
    }

    test("ship gets its values from the line and the environment", () => {
      const { status, stdout, stderr } = node("ship.js", line.split(" "), { SHIP_REGION: "us-east" });
      assert.equal(status, 0, stderr);
      assert.deepEqual(JSON.parse(stdout), value);
    });

    for (const [args, status, text] of lines) {
      test(`ship ${args} exits with ${status}`, () => {
        const result = node("ship.js", args.split(" "));
        const [used, unused] = status === 0 ? [result.stdout, result.stderr] : [result.stderr, result.stdout];
        assert.deepEqual([result.status, unused], [status, ""]);
        assert.match(used, text);
      });
    }

    for (const [script, offers] of Object.entries(scripts)) {
      const shell = extname(script).slice(1);
      test(`the ${script} that ${version} printed still completes`, { skip: lacks(shell) }, () => {
        const PATH = dirname(ship) + delimiter + process.env.PATH;
        for (const [LINE, word] of Object.entries(offers)) {
          const env = { PATH, NODE: process.execPath, SCRIPT: join("saved", script), LINE };
          assert.equal(run([shell, "-c", shells[shell]], { cwd, env }).stdout, `${word}\n`, LINE);
        }
      });
    }

    if (existsSync(join(cwd, "programs/ship-ask.ts"))) {
      const skip = process.platform === "linux" ? lacks("script") : "the options of `script` are those of Linux";
      test("a program with prompts takes answers from a terminal", { skip }, async () => {
        const answers = { "Your name?": "Ada\r", "Where to?": "\r", "How many copies?": "5\r" };
        const { status, screen } = await interview(cwd, "out/ship-ask.js", answers);
        assert.ok(status === 0 && screen.includes('["Ada","args","prompt","live",5]'), screen);
      });
    }
  });
}
