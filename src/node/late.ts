// Rare code, which Node loads at its first use: reading a file of words, settings or variables.

export { includer } from "./arg-files/include.js";
export { useConfigFile } from "./config/read.js";
export { useEnvFile } from "./env/read.js";
export { faultIn } from "./read/file.js";
