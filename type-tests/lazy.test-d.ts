import { expectType } from "tsd";
import { Cli, type CliParser, Param, SubCmd } from "weaver-ts";

const done = SubCmd.finish(Param.u32({ name: "id" }), { name: "done" });
const stop = SubCmd.empty({ name: "stop", value: "stop" });

const commands = SubCmd.required(
  [
    SubCmd.lazy({ name: "add", build: () => SubCmd.finish(Param.str({ name: "title" }), { name: "add" }) }),
    SubCmd.lazy({ name: "done", load: async () => ({ default: done, other: 1 }) }),
    SubCmd.lazy({ name: "stop", load: async () => stop }),
  ],
  { default: "stop" },
);
type Value = { name: "add"; args: string } | { name: "done"; args: number } | "stop";
expectType<Promise<CliParser<Value>>>(Cli.loadAll(Cli.finish(commands, { name: "app" })));

// @ts-expect-error: is not assignable
SubCmd.lazy({ name: "done" });
// @ts-expect-error: is not assignable
SubCmd.lazy({ name: "done", build: async () => done });
// @ts-expect-error: is not assignable
SubCmd.lazy({ name: "done", load: async () => ({ done }) });
