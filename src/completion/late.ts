// Rare code, which Node loads at its first use: the scripts, and the answers to them.

export { complete } from "./complete.js";
export { reply } from "./reply.js";
export { bashScript } from "./shells/bash.js";
export { fishScript } from "./shells/fish.js";
export { nuScript } from "./shells/nu.js";
export { standaloneBash } from "./shells/standalone.js";
export { zshScript } from "./shells/zsh.js";
