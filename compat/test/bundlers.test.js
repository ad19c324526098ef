// One tool as each bundler or tracer ships it, run in a folder from which no package can be found.
import assert from "node:assert/strict";
import { cpSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { before, describe, test } from "node:test";
import { promisify } from "node:util";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import { buildSync } from "esbuild";
import { rollup } from "rollup";
import webpack from "webpack";
import { app, compat, emptyFolder, run, tool } from "./support.js";

const node = (major) => tool(`node-${major}/bin/node`);
const majors = [20, 24];

const imported = join(app, "tool/main.js");
const required = join(app, "tool/main.cjs");
buildSync({ entryPoints: [imported], outfile: required, bundle: true, platform: "node", packages: "external" });

function succeed(command, settings) {
  const { status, stdout, stderr } = run(command, settings);
  assert.equal(status, 0, stdout + stderr);
  return stdout;
}

// Each of these fills the folder `out`, and gives the name of the file to start.

const byEsbuild = (entry, settings) => (out) => {
  const name = settings.format === "esm" ? "main.mjs" : "main.cjs";
  const common = { entryPoints: [entry], outfile: join(out, name), bundle: true, platform: "node" };
  assert.deepEqual(buildSync({ ...common, ...settings }).warnings, []);
  return name;
};

async function byRollup(out) {
  const warnings = [];
  const onwarn = ({ message }) => warnings.push(message);
  const bundle = await rollup({ input: imported, plugins: [nodeResolve({ exportConditions: ["node"] })], onwarn });
  await bundle.write({ dir: out, entryFileNames: "main.mjs", chunkFileNames: "[name]-[hash].mjs" });
  assert.deepEqual(warnings, []);
  return "main.mjs";
}

async function byWebpack(out) {
  const output = { path: out, filename: "main.cjs", chunkFilename: "[id].cjs" };
  const stats = await promisify(webpack)({ mode: "production", target: "node", context: app, entry: imported, output });
  assert.ok(!stats.hasErrors() && !stats.hasWarnings(), stats.toString("errors-warnings"));
  return "main.cjs";
}

function byNcc(out) {
  succeed([process.execPath, tool("@vercel/ncc/dist/ncc/cli.js"), "build", imported, "--no-cache", "--out", out]);
  return "index.js";
}

function byBun(out) {
  succeed([tool("bun/bin/bun.exe"), "build", imported, "--target", "node", "--outfile", join(out, "main.mjs")]);
  return "main.mjs";
}

/** Which files nft picks depends on the Node that runs it. */
const byNft = (entry, major) => (out) => {
  const code = `require("@vercel/nft").nodeFileTrace([process.argv[1]], { base: process.argv[2] })
    .then(({ fileList, warnings }) => console.log(JSON.stringify([[...fileList], [...warnings].map(String)])))`;
  const [files, warnings] = JSON.parse(succeed([node(major), "-e", code, entry, app], { cwd: compat }));
  assert.deepEqual(warnings, []);
  for (const file of files) cpSync(join(app, file), join(out, file));
  return entry.slice(app.length + 1);
};

const builds = {
  "esbuild, as ESM": byEsbuild(imported, { format: "esm", minify: true }),
  "esbuild, as CommonJS": byEsbuild(imported, { format: "cjs" }),
  "esbuild, from CommonJS": byEsbuild(required, { format: "cjs" }),
  // Any custom condition turns esbuild's `module` condition off.
  "esbuild with custom conditions, as ESM": byEsbuild(imported, { format: "esm", conditions: ["production"] }),
  "esbuild with custom conditions, as CommonJS": byEsbuild(imported, { format: "cjs", conditions: ["production"] }),
  "esbuild with Node's conditions": byEsbuild(imported, { format: "esm", conditions: ["module-sync"] }),
  Rollup: byRollup,
  webpack: byWebpack,
  ncc: byNcc,
  Bun: byBun,
  "nft on Node 20": byNft(imported, 20),
  "nft on Node 24": byNft(imported, 24),
  "nft on Node 24, from CommonJS": byNft(required, 24),
};

const lines = [
  ["greet --name Ada", 0, /^Hello, Ada\.\n$/],
  ["greet --nmae Ada", 2, /^Error: The argument --nmae was not recognized\. Did you mean --name\?/],
  ["--help", 0, /Usage:.*deploy +Send it out\./s],
  ["deploy --config tool.json", 0, /^Deployed to us\.\n$/],
  ["@tool.args", 0, /^Hello, Words\.\n$/],
  ["--manual man", 0, /^\.TH "TOOL" 1 .*Whom to greet\./s],
  ["--completion=words -- deploy --region e", 0, /^word\teu\t/m],
];

for (const [name, build] of Object.entries(builds)) {
  describe(`shipped by ${name}`, () => {
    const cwd = emptyFolder();
    let main;
    before(async () => {
      const out = join(app, "shipped", name.replace(/\W+/g, "-"));
      main = await build(out);
      cpSync(out, cwd, { recursive: true });
      rmSync(out, { recursive: true });
      writeFileSync(join(cwd, "tool.json"), '{ "deploy": { "region": "us" } }');
      writeFileSync(join(cwd, "tool.args"), "greet --name Words");
    });

    for (const major of majors) {
      for (const [line, status, text] of lines) {
        test(`tool ${line} exits with ${status} on Node ${major}`, () => {
          const result = run([node(major), main, ...line.split(" ")], { cwd });
          const [used, unused] = status === 0 ? [result.stdout, result.stderr] : [result.stderr, result.stdout];
          assert.deepEqual([result.status, unused], [status, ""], result.stderr.slice(-2000));
          assert.match(used, text);
        });
      }
    }
  });
}
