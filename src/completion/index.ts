export { complete } from "./complete.js";
export type { Candidate } from "./offers.js";
export { completion } from "./plugin.js";
export { standaloneBash } from "./shells/standalone.js";
