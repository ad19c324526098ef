// A CommonJS program, with a plugin from each entry.
import assert from "node:assert/strict";
import { Cli, Opt } from "weaver-ts";
import { completion } from "weaver-ts/completion";
import { Http } from "weaver-ts/http";
import { manual } from "weaver-ts/manual";
import { argFiles } from "weaver-ts/node";

export const fields = Cli.weave({ n: Opt.u8({ short: "n" }) }, { call: Http.api({ ping: Http.get("/ping") }) });
export const cli = Cli.assertValid(Cli.finish(fields, { name: "app", plugins: [argFiles(), completion(), manual()] }));
const { n, call } = Cli.parseOrExit(cli, ["-n1", "ping"]);
assert.deepEqual([n, call.path], [1, "/ping"]);
