import { appPath } from "../inputs/apps.js";
import { expected, filesFor, line } from "../inputs/line.js";
import { now, report } from "./support.js";

const [library, count] = process.argv.slice(2);
const app = await import(`../${appPath(library)}`);
const files = filesFor(Number(count));
const words = line(files);
// Making the line leaves garbage that is not the library's to collect.
globalThis.gc();

const start = now();
const result = await app.parse(words);
const total = now() - start;

await report({ total }, app.normalise(result), expected(files));
