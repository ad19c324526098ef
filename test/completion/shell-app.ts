// The program that real shells complete: that of app.ts, and options for what a script has to get right.
import { Opt, SubCmd, Value } from "weaver-ts";
import { path, pathList } from "weaver-ts/node";
import { appWith } from "./app.js";
import { COMBINED } from "./combined.js";

export const EDGES = ['a"', "b!", "c'", "$all"];

function noisy() {
  process.stdout.write("noise");
  return ["stash", "src/", "~/x y"];
}

const options = {
  edge: Opt.maybe({ long: "edge", parser: Value.choice(EDGES) }),
  output: Opt.maybe({ short: "o", parser: path() }),
  files: Opt.list({ long: "files", parser: path(), separator: "," }),
  search: Opt.maybe({ long: "search", parser: pathList }),
  json: Opt.maybe({ long: "json", parser: path({ extensions: [".json", ".c++"] }) }),
  place: Opt.maybe({ long: "place", parser: path(), complete: noisy }),
  home: Opt.maybeStr({ long: "home", complete: () => ["~/x"] }),
  keyOf: Opt.maybeStr({ long: "key-of", complete: () => ["host:", "port"].map((value) => ({ value, more: true })) }),
};

export const cli = appWith(
  options,
  Object.entries(COMBINED).map(([name, builder]) => SubCmd.finish(builder, { name })),
);
