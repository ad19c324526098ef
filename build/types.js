// Builds the types in dist/. Each is declared once, as CommonJS, because ESM can re-export that and not the reverse.

import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { build } from "tsup";
import { specifier, write } from "./bundle.js";
import { entries } from "./entries.js";

mkdirSync("dist", { recursive: true });
for (const file of readdirSync("dist", { recursive: true })) if (/\.d\.c?ts$/.test(file)) rmSync(`dist/${file}`);

// Given the sources, tsup runs the compiler many times over and takes minutes. So it only joins what one run wrote.
const emitted = mkdtempSync("dist/emitted-");
try {
  const flags = `--noEmit false --noCheck --declaration --emitDeclarationOnly --rootDir . --outDir ${emitted}`;
  execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", ...flags.split(" ")], { stdio: "inherit" });
  await build({
    entry: Object.fromEntries(entries.map(({ name, source }) => [name, `${emitted}/${source.replace(/ts$/, "d.ts")}`])),
    format: "cjs",
    dts: { only: true, compilerOptions: { ignoreDeprecations: "6.0" } },
    config: false,
    silent: true,
  });
} finally {
  rmSync(emitted, { recursive: true });
}

// Tabs save 4 kB of the package.
for (const file of readdirSync("dist").filter((name) => name.endsWith(".d.cts"))) {
  write(file, readFileSync(`dist/${file}`, "utf8").replace(/(?<=^(?: {4})*) {4}/gm, "\t"));
}

for (const { name } of entries) write(`${name}.d.ts`, `export * from ${specifier(name, `${name}.cjs`)};\n`);
