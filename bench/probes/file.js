import { Cli, Param } from "weaver-ts";
import { argFiles } from "weaver-ts/node";
import { namesFor } from "../inputs/names.js";
import { now, report } from "./support.js";

const [path, count] = process.argv.slice(2);
const start = now();
const cli = Cli.finish(Param.strList({ name: "files" }), { name: "app", plugins: [argFiles()] });
const files = Cli.parseOrExit(cli, [`@${path}`]);
const total = now() - start;
const megabytes = (process.resourceUsage().maxRSS * 1024) / 1e6;

await report({ total, megabytes }, files, namesFor(Number(count)));
