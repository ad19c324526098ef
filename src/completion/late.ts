export { complete } from "./complete.js";
export { reply } from "./reply.js";
export { bashScript } from "./shells/bash.js";
export { fishScript } from "./shells/fish.js";
export { nuScript } from "./shells/nu.js";
export { standaloneBash } from "./shells/standalone.js";
export { zshScript } from "./shells/zsh.js";
