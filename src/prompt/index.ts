export { prompts } from "./plugin.js";
