// A finished tool in a child process: against the build, and bundled with it.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { scratch } from "../support/scratch.js";

const folder = scratch();
folder.write("words.args", "--name 'from a file'\n");
folder.write("config.json", '{ "name": "from config" }');

const source = folder.write(
  "tool.mjs",
  `import { Cli, Opt } from "weaver-ts";
  import { completion } from "weaver-ts/completion";
  import { manual } from "weaver-ts/manual";
  import { argFiles, configFile, glob } from "weaver-ts/node";
  const fields = Cli.weave({ name: Opt.maybeStr({ long: "name" }), only: Opt.maybe({ long: "only", parser: glob }) });
  const plugins = [completion(), manual(), argFiles(), configFile({ option: "config" })];
  const cli = Cli.assertValid(Cli.finish(fields, { name: "tool", plugins }));
  const outcome = Cli.parseOrDisplayMessage(cli, process.argv.slice(2));
  globalThis.shown = outcome.ok ? [outcome.value.name, outcome.value.only?.matches("a/b.ts")] : outcome.error;`,
);

// Each library is known by something that it does as soon as it runs.
const watcher = folder.write(
  "watcher.cjs",
  `"use strict";
  const loaded = new Set();
  const watch = (owner, key, nameOf) => {
    const original = owner[key];
    owner[key] = function (...args) {
      loaded.add(nameOf(this, ...args));
      return original.apply(this, args);
    };
  };
  watch(process, "getBuiltinModule", (_, name) => name);
  watch(String.prototype, "repeat", (text, count) => text === "\\t" && count === 199 && "jsonc-parser");
  process.on("exit", () => console.log(JSON.stringify({ shown: globalThis.shown, loaded: [...loaded].filter(Boolean) })));`,
);

function bundle(name, entry, settings) {
  const outfile = join(folder.dir, name);
  buildSync({ entryPoints: [entry], outfile, bundle: true, platform: "node", ...settings });
  return outfile;
}

const required = bundle("required.cjs", source, { format: "cjs", packages: "external" });

describe.each([
  ["imported", source],
  ["required", required],
  ["bundled into ESM", bundle("bundle.mjs", source, { format: "esm", minify: true })],
  ["bundled into CommonJS", bundle("bundle.cjs", source, { format: "cjs", minify: true })],
  ["bundled from the CommonJS", bundle("parts.mjs", source, { format: "esm", conditions: ["custom"] })],
  ["required, and bundled into ESM", bundle("mixed.mjs", required, { format: "esm" })],
])("%s", (_, file) => {
  const run = (...words) =>
    JSON.parse(execFileSync(process.execPath, ["-r", watcher, file, ...words], { cwd: folder.dir, encoding: "utf8" }));

  test("a line that asks for no plugin loads nothing", () => {
    expect(run("--name", "plain")).toEqual({ shown: ["plain", null], loaded: [] });
  });

  test.each([
    ["--only a/*.ts", "true", []],
    ["--config config.json", "from config", ["jsonc-parser"]],
    ["@words.args", "from a file", []],
    ["--completion bash", "complete ", []],
    ["--manual man", ".TH ", []],
    ["--nmae x", "Did you mean --name?", []],
  ])("%s works, and runs only its own library", (line, text, libraries) => {
    const { shown, loaded } = run(...line.split(" "));
    expect(JSON.stringify(shown)).toContain(text);
    expect(loaded.filter((name) => !name.startsWith("node:"))).toEqual(libraries);
  });
});

test.each([
  ["argFiles", "xdigit", "glob"],
  ["argFiles", "disallowComments", "configFile"],
])("a bundle of %s lacks the %s that %s needs", (name, mark, user) => {
  const code = (used) => {
    const entry = folder.write(`${used}.mjs`, `export { ${used} } from "weaver-ts/node";`);
    return readFileSync(bundle(`${used}.out.mjs`, entry, { format: "esm" }), "utf8");
  };
  expect(code(user).includes(mark)).toBe(true);
  expect(code(name).includes(mark)).toBe(false);
});

test("a bundle of the CommonJS keeps the entries that only another entry uses", () => {
  const client = folder.write(
    "client.mjs",
    `import { Http } from "weaver-ts/http";
    Http.run(Http.api({ send: Http.post("/notes", { body: "json" }) }), { name: "notes", baseUrl: "https://notes.invalid" });`,
  );
  const file = bundle("client.out.mjs", client, { format: "esm", conditions: ["custom"] });
  const words = [file, "send", "-d", "@config.json", "--dry-run"];
  expect(execFileSync(process.execPath, words, { cwd: folder.dir, encoding: "utf8" })).toContain("from config");
});

test("a bundle of manual lacks the code for a page for each command", () => {
  const code = (used) => {
    const entry = folder.write(`${used}.mjs`, `export { ${used} } from "weaver-ts/manual";`);
    return readFileSync(bundle(`${used}.out.mjs`, entry, { format: "esm" }), "utf8");
  };
  for (const mark of ["SEE ALSO", "encodeInto"]) {
    expect([code("renderManPages").includes(mark), code("manual").includes(mark)]).toEqual([true, false]);
  }
});

test("a bundle without Grammar holds none of its scanning code", () => {
  const code = (name, used) => {
    const entry = folder.write(`${name}.mjs`, `export { ${used} } from "weaver-ts";`);
    return readFileSync(bundle(`${name}.out.mjs`, entry, { format: "esm" }), "utf8");
  };
  const [whole, plain] = [code("whole", "Cli, Grammar"), code("plain", "Cli, Opt, Param, Rule, SubCmd, Value")];
  for (const name of ["readForms", "fitOf", "readGroups", "readChain", "checkParts", "makeCollector"]) {
    expect([name, ...[whole, plain].map((text) => text.includes(`function ${name}(`))]).toEqual([name, true, false]);
  }
});

describe("Node", () => {
  const lister = folder.write(
    "lister.cjs",
    `process.on("exit", () => console.log(Object.keys(require.cache).flatMap((file) => /dist.late.([\\w-]+)/.exec(file)?.[1] ?? []).join()));`,
  );
  const lateFiles = (...args) =>
    execFileSync(process.execPath, ["-r", lister, ...args], { cwd: folder.dir, encoding: "utf8" }).trim();

  test.each(["", "/node", "/completion", "/manual", "/app"])("loads no rare code with weaver-ts%s", (entry) => {
    expect(lateFiles(folder.write("bare.mjs", `import "weaver-ts${entry}";`))).toBe("");
  });

  test.each([
    ["--name plain", /^$/],
    ["--only a/*.ts", /^node-paths$/],
    ["--config config.json", /^node$/],
    ["@words.args", /^node$/],
    ["--help", /^core-run(,core)?$/],
  ])("loads for %s only %s", (line, files) => {
    for (const file of [source, required]) expect(lateFiles(file, ...line.split(" "))).toMatch(files);
  });

  test("gives require and import the same class", () => {
    const code =
      'import("weaver-ts/app").then((app) => console.log(app.CliError === require("weaver-ts/app").CliError))';
    expect(execFileSync(process.execPath, ["-e", code], { cwd: folder.dir, encoding: "utf8" })).toContain("true");
  });
});
