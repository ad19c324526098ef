import { Cli } from "weaver-ts";
import { serveMcp } from "weaver-ts/mcp";
import { app } from "../app.js";
import { sift } from "../program.js";

export default app.command(Cli.weave(), { name: "mcp", run: (): Promise<void> => serveMcp(sift) });
