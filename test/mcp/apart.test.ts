// What one call may not show to a client: secrets, and the output of another call.
import { EventEmitter } from "node:events";
import { expect, test, vi } from "vitest";
import { Cli, Opt, Param, Value } from "weaver-ts";
import { App, CliError } from "weaver-ts/app";
import { connect, failure, programOf, texts, watchStderr } from "./connect.js";

test.each([
  ["a variable", { env: "APART_KEY" }, Error],
  ["a default", { default: () => "red fox/9" }, CliError],
])("a thrown message loses a secret from %s, and a URL's password", async (_, source, Failure) => {
  vi.stubEnv("APART_KEY", "red fox/9");
  const stderr = watchStderr();
  const app = App.create({ globals: Cli.weave({ key: Opt.str({ long: "key", secret: true, ...source }) }) });
  const run = (_, { globals: { key } }) => {
    throw new Failure(`No ${key} at /${encodeURIComponent(key)} or amqp://bob:tiger99@mq.example`);
  };
  const client = await connect(app.finish([app.command(Cli.weave(), { name: "do", tool: true, run })], { name: "a" }));
  expect(await client.call("do")).toEqual(failure("No *** at /*** or amqp://***@mq.example"));
  expect(stderr()).not.toMatch(/fox|tiger/);
  vi.unstubAllEnvs();
});

test.each([
  ["on", new EventEmitter(), (bus) => bus.emit("ping")],
  ["once", new EventEmitter(), (bus) => bus.emit("ping")],
  ["addEventListener", new EventTarget(), (bus) => bus.dispatchEvent(new Event("ping"))],
])("what a listener prints that another call added with %s is not in the reply", async (add, bus, fire) => {
  const listener = vi.fn(() => process.stdout.write(" "));
  const run = (listens) => {
    if (listens) bus[add]("ping", listener);
    else fire(bus);
    process.stdout.write("mine");
  };
  const client = await connect(programOf(Opt.flag({ long: "listen" }), { run }));
  await client.call("do", { listen: true });
  expect((await client.call("do")).content).toEqual(texts("mine"));
  expect(listener).toHaveBeenCalledOnce();
});

test("what a call's own listener prints is in its reply", async () => {
  const run = () => void new EventEmitter().once("ping", () => process.stdout.write("mine")).emit("ping");
  expect((await (await connect(programOf(Cli.weave(), { run }))).call("do")).content).toEqual(texts("mine"));
});

test("a tuple's schema has items, and a returned text or number is the reply", async () => {
  const at = Opt.maybe({ long: "at", parser: Value.tuple([Value.str, Value.bool]) });
  const fields = Cli.weave({ at }, { n: Param.maybeU8({ name: "n" }) });
  const client = await connect(programOf(fields, { run: ({ n }) => n ?? "none" }));
  const [{ inputSchema }] = (await client.listTools()).tools;
  expect(inputSchema.properties.at.items).toEqual({ anyOf: [{ type: "string" }, { type: "boolean" }] });
  expect((await client.call("do", { n: 0 })).content).toEqual(texts("0"));
  expect((await client.call("do")).content).toEqual(texts("none"));
});

test("false turns an Opt.orFalse off, envPrefix spares an input, and mistakes stay English", async () => {
  const fields = Cli.weave({ tags: Opt.orFalse(Opt.strList({ long: "tag" })), level: Opt.u8({ long: "level" }) });
  const messages = { locale: "de", texts: { "value.invalid": "falsch", "value.outOfRange": "zu groß" } };
  const client = await connect(programOf(fields, { run: ({ tags }) => ({ tags }) }, { envPrefix: "APP", messages }));
  const [{ inputSchema }] = (await client.listTools()).tools;
  expect([inputSchema.required, inputSchema.properties.tag.anyOf[1]]).toEqual([[], { const: false }]);
  for (const tag of [false, []])
    expect((await client.call("do", { tag, level: 1 })).structuredContent).toEqual({ tags: tag });
  expect(await client.call("do", { level: 300 })).toEqual(
    failure(expect.stringMatching(/is invalid: it must be between/)),
  );
});
