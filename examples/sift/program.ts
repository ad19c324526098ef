import { completion } from "weaver-ts/completion";
import { manual } from "weaver-ts/manual";
import { app } from "./app.js";
import count from "./commands/count.js";
import search from "./commands/search.js";

const mcp = app.lazy({
  name: "mcp",
  description: "Serve the other commands to an MCP client.",
  load: () => import("./commands/mcp.js"),
});

export const sift = app.finish([count, search, mcp], {
  name: "sift",
  version: "1.0.0",
  description: "Count and search text files.",
  examples: ["sift count --sort words docs", "sift search text -i todo --ext ts"],
  plugins: [completion(), manual()],
});
