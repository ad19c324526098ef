import { appPath } from "../inputs/apps.js";
import { shapes } from "../inputs/grammar.js";
import { expected, filesFor, line } from "../inputs/line.js";
import { now, report } from "./support.js";

const [library, count, shape] = process.argv.slice(2);
const app = await import(`../${appPath(shape ? `${library}-grammar` : library)}`);
const input = shape ? Number(count) : filesFor(Number(count));
const words = (shapes[shape]?.line ?? line)(input);
// Making the line leaves garbage that is not the library's to collect.
globalThis.gc();

const start = now();
const result = await app.parse(words, shape);
const total = now() - start;
const megabytes = process.resourceUsage().maxRSS / 1024;

await report({ total, megabytes }, app.normalise(result), (shapes[shape]?.expected ?? expected)(input));
