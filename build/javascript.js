// Builds the JavaScript in dist/, in both formats. build/types.js builds the types.

import { mkdirSync, readdirSync, rmSync } from "node:fs";
import { writeCommonJs } from "./commonjs.js";
import { hintEagerness } from "./eager.js";
import { writeEsm } from "./esm.js";

mkdirSync("dist", { recursive: true });
for (const file of readdirSync("dist", { recursive: true })) if (/\.([cm]?js|map)$/.test(file)) rmSync(`dist/${file}`);

await Promise.all([writeEsm(), writeCommonJs()]);
await hintEagerness();
