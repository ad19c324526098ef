import { afterEach, expect, test, vi } from "vitest";
import { Cli, type CompletionLine, Opt, Param, SubCmd, Value } from "weaver-ts";
import { complete, completion } from "weaver-ts/completion";
import { argFiles } from "weaver-ts/node";
import { finish } from "../support/parse.js";
import { scratch } from "../support/scratch.js";

const folder = scratch();
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

/** The `line` that a callback gets for the last of the words. */
async function lineAt(text, settings = {}) {
  let seen: CompletionLine | undefined;
  const spy = (_, line) => {
    seen = line;
    return [];
  };
  const logs = SubCmd.finish(
    Cli.weave(
      {
        pod: Opt.maybeStr({ long: "pod", complete: spy }),
        context: Opt.maybeStr({ long: "context", shadows: true }),
      },
      { service: Param.maybeStr({ name: "service", complete: spy }) },
      { files: Param.strList({ name: "files", complete: spy }) },
    ),
    { name: "logs", aliases: ["l"] },
  );
  const fields = Cli.weave(
    {
      namespace: Opt.maybeStr({ short: "n", long: "namespace", aliases: ["ns"], formerly: ["space"], env: "NS" }),
      context: Opt.maybeStr({ long: "context" }),
      home: Opt.maybeStr({ short: "C", local: true }),
      token: Opt.maybeStr({ long: "token", secret: true }),
      tags: Opt.strList({ long: "tags", separator: ",", negatable: true, complete: spy }),
      all: Opt.flag({ long: "all", negatable: true }),
      verbose: Opt.count({ short: "v" }),
      color: Opt.maybeStr({ long: "color", implicit: "auto" }),
      size: Opt.maybe({ long: "size", parser: Value.tuple([Value.u8, { ...Value.u8, complete: spy }]) }),
      steps: Opt.sequence({ keep: Opt.str({ long: "keep" }) }),
    },
    { command: SubCmd.required([logs], { default: "logs" }) },
  );
  await complete(finish(fields, { name: "kube", plugins: [argFiles()], ...settings }), text.split(" "));
  return seen;
}

test.each([
  ["--namespace dev --pod ", "--namespace", ["dev"]],
  ["-ndev logs --pod=", "--namespace", ["dev"]],
  ["--space=dev --pod ", "-n", ["dev"]],
  ["-n dev --pod ", "--ns", ["dev"]],
  ["-n dev --pod ", "--space", ["dev"]],
  ["--pod ", "--namespace", []],
  ["-n dev --pod ", "namespace", []],
  ["-n dev --pod ", "--nothing", []],
  ["-C up logs --pod ", "-C", ["up"]],
  ["--context outer logs --context inner --pod ", "--context", ["inner"]],
  ["--token hunter2 --pod ", "--token", ["hunter2"]],
  ["--tags a,b --tags c --pod ", "--tags", ["a", "b", "c"]],
  ["--tags a --no-tags --tags b --pod ", "--tags", ["b"]],
  ["--tags a --tags=b,c,d", "--tags", ["a", "b", "c"]],
  ["--tags=b,c", "--namespace", []],
  ["--all --no-all --pod ", "--all", ["true", "false"]],
  ["-vv --pod ", "-v", ["true", "true"]],
  ["--color --pod ", "--color", ["auto"]],
  ["--size 300 ", "--size", ["300"]],
  ["--keep a --keep b --pod ", "--keep", ["a", "b"]],
  ["logs web a b c", "service", ["web"]],
  ["web a b c", "files", ["a", "b"]],
  ["logs we", "service", []],
])("in %j, the words of %s are %j", async (text, name, expected) => {
  expect((await lineAt(text)).words(name)).toEqual(expected);
});

test("the words of an argument file count, and those of the environment do not", async () => {
  vi.stubEnv("NS", "prod");
  expect((await lineAt("--pod ")).words("-n")).toEqual([]);
  expect((await lineAt(`@${folder.write("args", "-n dev")} --pod `)).words("-n")).toEqual(["dev"]);
});

test.each([
  ["--tags ", ["kube"]],
  ["l --tags ", ["kube", "logs"]],
  ["--pod ", ["kube", "logs"]],
  ["we", ["kube", "logs"]],
])("in %j, the path is %j", async (text, expected) => {
  expect((await lineAt(text)).path).toEqual(expected);
});

const asking = (callback, settings) =>
  finish(Opt.strList({ long: "pod", separator: ",", complete: callback }), settings);

test.each([
  ["at once", (answer) => answer],
  ["later", async (answer) => answer],
])("candidates that come %s keep their description and their mark", async (_, give) => {
  const answer = [
    "web",
    { value: "worker", description: "Runs\tjobs.\x1b[2J\nAll day." },
    { value: "west/", more: true },
    { value: "wide", description: 7, more: false },
    ...[{ value: "db" }, { value: "w\n" }, { value: 7 }, {}, null, 7],
  ];
  const cli = asking(() => give(answer));
  expect(await complete(cli, ["--pod=a,w"])).toEqual([
    { value: "--pod=a,web" },
    { value: "--pod=a,worker", description: expect.stringMatching(/^Runs jobs\.\\\w+\[2J$/) },
    { value: "--pod=a,west/", more: true },
    { value: "--pod=a,wide" },
  ]);
});

test("an answer that is no list gives nothing", async () => {
  const cli = asking(() => "web");
  expect(await complete(cli, ["--pod", ""])).toEqual([]);
});

test("Value.or hands the line on, and keeps descriptions", async () => {
  const named = { ...Value.str, complete: (_, line) => [{ value: line.path[0], description: "Itself." }] };
  const cli = finish(Param.single({ name: "x", parser: Value.or(Value.choice(["all"]), named) }), { name: "app" });
  expect(await complete(cli, ["a"])).toEqual([{ value: "all" }, { value: "app", description: "Itself." }]);
});

test("the signal is aborted after five seconds, and not before", async () => {
  vi.useFakeTimers();
  let signal: AbortSignal | undefined;
  const cli = asking((_, line) => {
    signal = line.signal;
    return new Promise((_, reject) => signal.addEventListener("abort", () => reject(signal.reason)));
  });
  const found = complete(cli, ["--pod", ""]);
  await vi.advanceTimersByTimeAsync(4999);
  expect(signal.aborted).toBe(false);
  await vi.advanceTimersByTimeAsync(1);
  expect([signal.aborted, await found]).toEqual([true, []]);
});

test("a parse that cannot wait aborts the signal, and leaves no timer", async () => {
  vi.useFakeTimers();
  let signal: AbortSignal | undefined;
  const never = (_, line) => {
    signal = line.signal;
    return new Promise(() => {});
  };
  Cli.parseOrDisplayMessage(asking(never, { plugins: [completion()] }), ["--completion=words", "--", "--pod", ""]);
  expect(signal.aborted).toBe(true);
  await vi.advanceTimersByTimeAsync(0);
  expect(vi.getTimerCount()).toBe(0);
});

test("a callback's own second parameter keeps its default", async () => {
  const firstFew = (_, limit = 2) => ["a", "b", "c"].slice(0, limit);
  const parser = Value.or({ ...Value.str, complete: firstFew }, Value.u8);
  const cli = finish(
    Cli.weave({ one: Opt.str({ long: "one", complete: firstFew }), two: Opt.single({ long: "two", parser }) }),
  );
  for (const option of ["--one", "--two"])
    expect(await complete(cli, [option, ""])).toEqual([{ value: "a" }, { value: "b" }]);
});
