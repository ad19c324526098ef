import { appPath } from "../inputs/apps.js";
import { call, commands, normalise } from "../inputs/commands.js";
import { now, report } from "./support.js";

const app = await import(`../${appPath(process.argv[2], "large/")}`);
const all = commands(500);
const chosen = all[250];
const { words, expected } = call(chosen);
// Making the data leaves garbage that is not the library's to collect.
globalThis.gc();

const start = now();
const result = await app.parse(all, words);
const total = now() - start;

await report({ total }, normalise(result, chosen), expected);
