import { expectType } from "tsd";
import { Cli, Opt, type Source } from "weaver-ts";
import {
  argFiles,
  configFile,
  type Glob,
  glob,
  type Input,
  input,
  type Output,
  output,
  path,
  pathList,
  repl,
  stdin,
} from "weaver-ts/node";

const fields = Cli.weave({
  a: Cli.withOrigin(Opt.single({ short: "a", parser: path({ kind: "directory" }) })),
  b: Opt.single({ short: "b", parser: pathList }),
  c: Opt.single({ short: "c", parser: pathList({ mustExist: true }) }),
  d: Opt.list({ short: "d", parser: glob }),
  e: Opt.single({ short: "e", parser: input, default: stdin }),
  f: Opt.maybe({ short: "f", parser: output }),
});
const cli = Cli.finishWithoutValidating(fields, { name: "app", plugins: [argFiles(), configFile({ search: [] })] });
repl(cli, (value) => {
  expectType<{
    a: { value: string; source: Source; origin: string | undefined };
    b: string[];
    c: string[];
    d: Glob[];
    e: Input;
    f: Output | undefined;
  }>(value);
});

// @ts-expect-error: 'toml' does not exist
configFile({ formats: { toml: JSON.parse } });
// @ts-expect-error: is not assignable
Cli.finish(fields, { name: "app", plugins: [argFiles] });
