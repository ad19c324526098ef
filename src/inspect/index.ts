// What can be learned from a definition without running it.

export { Inspect } from "./inspect.js";
