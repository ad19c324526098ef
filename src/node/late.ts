export { useConfigFile } from "./config/read.js";
export { useEnvFile } from "./env/read.js";
