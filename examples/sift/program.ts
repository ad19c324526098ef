import { completion } from "weaver-ts/completion";
import { manual } from "weaver-ts/manual";
import { app } from "./app.js";
import count from "./commands/count.js";
import search from "./commands/search.js";

export const sift = app.finish([count, search], {
  name: "sift",
  version: "1.0.0",
  description: "Count and search text files.",
  examples: ["sift count --sort words docs", "sift search text -i todo --ext ts"],
  plugins: [completion(), manual()],
});
