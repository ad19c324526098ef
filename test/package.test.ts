import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, existsSync, readFileSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { root, scratch } from "./support/scratch.js";

const folder = scratch(tmpdir());
const copy = join(folder.dir, "checkout");
const tarball = join(
  folder.dir,
  `weaver-ts-${JSON.parse(readFileSync(join(root, "package.json"), "utf8")).version}.tgz`,
);
const bin = (name) => join(root, "node_modules/.bin", name);

function run(cwd, command, ...args) {
  try {
    return execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe", timeout: 200_000 });
  } catch (error) {
    throw new Error(`${command} ${args.join(" ")}\n${error.stdout}${error.stderr}`);
  }
}

// Packing builds, so it happens in a copy and leaves `dist` alone for the other tests.
beforeAll(() => {
  const files = run(root, "git", "ls-files", "-co", "--exclude-standard").trim().split("\n");
  for (const file of files) if (existsSync(join(root, file))) cpSync(join(root, file), join(copy, file));
  run(copy, "git", "init", "-q");
  run(copy, "git", "add", "-A");
  run(copy, "git", "-c", "user.name=test", "-c", "user.email=test@example.com", "commit", "-qm", "Copy");
  symlinkSync(join(root, "node_modules"), join(copy, "node_modules"));
  run(copy, "npm", "pack", "--pack-destination", folder.dir);
});

test("publint and attw find nothing", () => {
  expect(run(root, bin("publint"), "run", tarball, "--strict")).toContain("All good");
  expect(run(root, bin("attw"), tarball)).toContain("No problems found");
});

test.each(["js", "cjs"])("the .%s core imports nothing, and each library comes with its notice", (extension) => {
  const read = (name) => readFileSync(join(copy, "dist", `${name}.${extension}`), "utf8");
  expect(read("index")).not.toMatch(/\bfrom\s*["'][\w:./-]+["']|\brequire\(|\bimport\s*["'(]/);
  expect(read("index")).toMatch(/ts-pattern\s+MIT License.*get-east-asian-width\s+MIT License/s);
  expect(read("plugins")).toMatch(/jsonc-parser\s+The MIT License/);
});

describe.each([
  ["npm pack", tarball],
  ["a git URL", `git+file://${copy}`],
])("installed from %s", (source, spec) => {
  const write = (name, text) => folder.write(`${source}/${name}`, text);
  const app = dirname(write("package.json", "{}"));
  beforeAll(() => run(app, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", spec));

  test.each([
    ["app.mjs", 'import { Cli, Opt } from "weaver-ts";'],
    ["app.cjs", 'const { Cli, Opt } = require("weaver-ts");'],
  ])("%s parses its arguments", (name, header) => {
    write(
      name,
      `${header} console.log(String(Cli.parseOrExit(Cli.assertValid(Cli.finish(Opt.u8({ short: "n" }), { name: "app" })))));`,
    );
    expect(run(app, process.execPath, name, "-n", "0x10")).toBe("16\n");
  });

  test("an uncaught definition error is short, and says what is wrong", () => {
    write(
      "wrong.mjs",
      'import { Cli, Opt } from "weaver-ts"; Cli.assertValid(Cli.finish(Opt.flag({ short: "h" }), { name: "app" }));',
    );
    const { stderr } = spawnSync(process.execPath, ["wrong.mjs"], { cwd: app, encoding: "utf8" });
    expect(stderr).toContain("-h already shows the help page");
    expect(stderr.length).toBeLessThan(2000);
  });

  test("a consumer that exports its builders compiles with declarations", () => {
    const text = readFileSync(join(root, "test/support/consumer.ts"), "utf8");
    const files = [write("consumer.mts", text), write("consumer.cts", text)];
    const flags = [
      "--strict",
      "--declaration",
      "--emitDeclarationOnly",
      "--module",
      "nodenext",
      "--target",
      "es2022",
      "--types",
      "node",
      "--typeRoots",
      join(root, "node_modules/@types"),
    ];
    run(app, bin("tsc"), ...flags, ...files);
    expect(readFileSync(join(app, "consumer.d.mts"), "utf8")).toContain('import("weaver-ts").CliBuilder<');
  });
});
