// Builds the JavaScript in dist/, in all three formats. The declarations are built by tsup.config.ts.

import { mkdirSync, readdirSync, rmSync } from "node:fs";
import { writeInParts } from "./parts.js";
import { writeWhole } from "./whole.js";

mkdirSync("dist", { recursive: true });
for (const file of readdirSync("dist")) if (!/\.d\.c?ts$/.test(file)) rmSync(`dist/${file}`, { recursive: true });

const exported = await writeWhole();
await writeInParts(exported);
