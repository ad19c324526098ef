// Rare code, which Node loads at its first use: the prompt loop.

export { repl } from "./repl.js";
