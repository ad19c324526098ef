import { appPath } from "../inputs/apps.js";
import { expected, fewFiles, line } from "../inputs/line.js";
import { now, report } from "./support.js";

const library = process.argv[2];
const file = `../${appPath(library)}`;
const words = line(fewFiles);

const start = now();
const app = await import(file);
const loaded = now();
const result = await app.parse(words);
const end = now();

const sample = { total: end - start, load: loaded - start, parse: end - loaded };
if (library === "empty") await report(sample);
else await report(sample, app.normalise(result), expected(fewFiles));
