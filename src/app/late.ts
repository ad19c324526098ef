// Rare code, which Node loads at its first use: a program's `test`.

export { testRun } from "./test-run.js";
