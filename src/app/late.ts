export { testRun } from "./test-run.js";
