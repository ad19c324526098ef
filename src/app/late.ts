// Rare code, which Node loads at its first use: a program's `test`, and outlasting a closed pipe.

export { outlastReader } from "./ending/outlast.js";
export { testRun } from "./test-run.js";
