// The promise to users: what was written for a release, or by it, keeps working. Mend the library, never `released/`.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { chmodSync, cpSync, mkdirSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { delimiter, dirname, join, sep } from "node:path";
import { before, describe, test } from "node:test";
import { app, compat, run, tool, write } from "./support.js";

const released = join(compat, "released");

for (const version of readdirSync(released).filter((name) => statSync(join(released, name)).isDirectory())) {
  test(`no file of ${version} was edited, added or removed`, () => {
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
  });
}

const cwd = join(app, "released");
cpSync(join(released, "1.0.0"), cwd, { recursive: true });
mkdirSync(join(cwd, "node_modules"));
for (const name of ["valibot", "zod"]) symlinkSync(tool(name), join(cwd, "node_modules", name));
// The library's own tests use these two, and packing it has needed them installed.
for (const name of ["smol-toml", "yaml"])
  symlinkSync(join(compat, "../node_modules", name), join(cwd, "node_modules", name));

function compile(version, options) {
  const compilerOptions = {
    strict: true,
    declaration: true,
    skipLibCheck: true,
    target: "es2022",
    module: "nodenext",
    types: ["node"],
    typeRoots: [tool("@types")],
    rootDir: "programs",
    ...options,
  };
  const project = write("released/tsconfig.json", JSON.stringify({ compilerOptions, include: ["programs"] }));
  return run([process.execPath, tool(`typescript-${version[0]}/bin/tsc`), "--project", project, "--pretty", "false"]);
}

function assertSilent({ status, stdout, stderr }) {
  assert.ok(status === 0 && stdout + stderr === "", `Exit code ${status}\n${stdout}${stderr}`);
}

describe("programs written against 1.0.0 compile", () => {
  for (const version of ["5.4", "6", "7"]) {
    test(`on TypeScript ${version}`, () => assertSilent(compile(version, { outDir: `out-${version}` })));
  }
});

describe("programs written against 1.0.0 run", () => {
  const node = (file, args = [], env = {}) => run([process.execPath, join("out", file), ...args], { cwd, env });
  const ship = write("released/bin/ship", `#!/bin/sh\nexec "$NODE" out/ship.js "$@"\n`);
  chmodSync(ship, 0o755);
  // Built without checking types, so that a break in behaviour shows apart from one in the types.
  before(() => assertSilent(compile("7", { outDir: "out", noCheck: true, declaration: false })));

  // Each of these asserts its own values.
  for (const file of readdirSync(join(cwd, "programs")).filter((name) => !/^(ship|support)\b/.test(name))) {
    test(file, () => assertSilent(node(file.replace(/ts$/, "js"))));
  }

  test("ship gets its values from the line and the environment", () => {
    const { status, stdout } = node("ship.js", "-vv --tag a,b up --json main -- -x".split(" "), {
      SHIP_REGION: "us-east",
    });
    assert.equal(status, 0);
    assert.deepEqual(JSON.parse(stdout), {
      region: "us-east",
      tags: ["a", "b"],
      quiet: false,
      loud: 2,
      command: { name: "push", args: { format: { name: "json", value: true }, rest: ["-x"], branch: "main" } },
    });
  });

  for (const [line, status, text] of [
    ["--help", 0, /Ship a release/],
    ["help push", 0, /What to push/],
    ["-V", 0, /2\.3\.4/],
    ["--manual man --manual-verbosity terse", 0, /^\.TH /m],
    ["--manual-search branch", 0, /What to push/],
    ["--completion bash", 0, /^complete /m],
    ["--completion zsh", 0, /^#compdef ship/],
    ["--completion fish", 0, /^complete -c ship/m],
    ["--completion=words -- --reg", 0, /^word\t--region\tWhere to ship\.$/m],
    ["--completion=words -- push m", 0, /^word\tmain(\t|$)/m],
    ["--completion=words -- --tag=", 0, /^file\t--tag=(\t|$)/m],
    ["--region mars status", 2, /mars/],
    ["--quiet -v status", 2, /--quiet/],
    ["push", 2, /branch/],
  ]) {
    test(`ship ${line} exits with ${status}`, () => {
      const result = node("ship.js", line.split(" "));
      const [used, unused] = status === 0 ? [result.stdout, result.stderr] : [result.stderr, result.stdout];
      assert.deepEqual([result.status, unused], [status, ""]);
      assert.match(used, text);
    });
  }

  // zsh completes only on a terminal, so the two builtins that need one are replaced.
  const shells = {
    bash: `source saved/ship.bash; COMP_LINE=$LINE COMP_POINT=\${#LINE}
      _weaver_ship ship "\${LINE##* }" ""; printf '%s\\n' "\${COMPREPLY[@]}"`,
    zsh: `compdef() { :; }; compadd() { for word in \${(P)argv[-1]}; print -r -- $word; }; typeset -A compstate
      source saved/ship.zsh; words=(\${=LINE}); CURRENT=$#words PREFIX=$words[-1]; _weaver_ship`,
    fish: `source saved/ship.fish; complete -C "$LINE" | cut -f 1`,
  };
  for (const [shell, script] of Object.entries(shells)) {
    const skip = !process.env.CI && run(["sh", "-c", `command -v ${shell}`]).status !== 0 && `${shell} is missing`;
    test(`the ${shell} script that 1.0.0 printed still completes`, { skip }, () => {
      const env = { PATH: dirname(ship) + delimiter + process.env.PATH, NODE: process.execPath };
      const offered = (LINE) => run([shell, "-c", script], { cwd, env: { ...env, LINE } }).stdout;
      assert.deepEqual(["ship --reg", "ship -r us", "ship push n"].map(offered), ["--region\n", "us-east\n", "next\n"]);
    });
  }
});
