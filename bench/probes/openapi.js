import { calls } from "../inputs/openapi.js";
import { now, report } from "./support.js";

const { words, expected } = calls[process.argv[2]];
const text = process.getBuiltinModule("node:fs").readFileSync(process.argv[3], "utf8");

const start = now();
const [{ Cli }, { Http }] = await Promise.all([import("weaver-ts"), import("weaver-ts/http")]);
const loaded = now();
const document = JSON.parse(text);
const read = now();
const api = Http.fromOpenApi(document);
const cli = Cli.assertValid(Cli.finish(Http.client(api), { name: "shop" }));
const defined = now();
const job = Cli.parseOrExit(cli, words);
const end = now();

const { method, path, params, query } = job.call;
const given = (values) => Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined));
await report(
  { total: end - start, load: loaded - start, json: read - loaded, define: defined - read, parse: end - defined },
  { method, path, params: given(params), query: given(query), unsupported: api.unsupported },
  { ...expected, unsupported: [] },
);
