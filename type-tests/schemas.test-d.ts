import { type } from "arktype";
import { expectType } from "tsd";
import * as v from "valibot";
import { type ArgParserResult, Cli, Opt, type ParseOutcome } from "weaver-ts";
import { z } from "zod";

const fields = Cli.weave({
  mode: Opt.single({ long: "mode", parser: z.enum(["a", "b"]).default("a") }),
  size: Opt.maybe({ long: "size", parser: v.number() }),
  on: Opt.list({ long: "on", parser: type("boolean") }),
});
type Fields = { mode: "a" | "b"; size: number | undefined; on: boolean[] };
const finished = Cli.finish(fields, { name: "app" });

expectType<Fields>(Cli.parseOrExit(Cli.finish(fields, { name: "app" })));
expectType<ParseOutcome<Fields>>(Cli.parseOrDisplayMessage(finished));
expectType<Promise<ParseOutcome<Fields>>>(Cli.parseAsync(finished));
expectType<Promise<"a" | "b">>(Cli.run(finished, ({ mode }) => mode));
expectType<ArgParserResult<boolean[]>>(Cli.mapParsed(Cli.assertValid(finished).parser([]), ({ on }) => on));
// @ts-expect-error: Give the result of Cli.finish
Cli.parseOrExit(fields);
