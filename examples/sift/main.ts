import { sift } from "./program.js";

await sift.main();
