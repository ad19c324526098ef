import { Ajv2020 } from "ajv/dist/2020.js";
import { afterEach, describe, expect, test, vi } from "vitest";
import { Cli, Grammar, Opt, Param, Rule } from "weaver-ts";
import { App } from "weaver-ts/app";
import { serveMcp } from "weaver-ts/mcp";
import { connect, failure, programOf, watchStderr } from "./connect.js";

afterEach(() => vi.unstubAllEnvs());

async function served(builder) {
  const client = await connect(programOf(builder));
  const [listing] = (await client.listTools()).tools;
  const fits = new Ajv2020({ strict: true }).compile(listing.inputSchema);
  return { listing, fits, call: (given) => client.call("do", given) };
}
async function expectValue(builder, input, value) {
  const { fits, call } = await served(builder);
  expect(await call(input)).toMatchObject({ structuredContent: { value } });
  expect(fits(input)).toBe(true);
}
async function expectMistake(builder, input, sentence) {
  expect(await (await served(builder)).call(input)).toEqual(failure(expect.stringContaining(sentence)));
}

const word = (name) => Param.str({ name });
const [file, name] = [word("file"), word("name")];
const [first, last] = ["first", "last"].map((name) => Param.u8({ name }));
const files = Param.strList({ name: "files" });
const server = Cli.weave({
  host: Opt.str({ long: "host" }),
  port: Opt.u8({ long: "port", default: 80 }),
  tls: Opt.flag({ long: "tls" }),
  key: Opt.maybeStr({ long: "key", secret: true }),
  debug: Opt.flag({ long: "debug", hidden: true }),
});
const servers = (more = {}) =>
  Grammar.many(
    Cli.rules(server, (f) => [Rule.requires(f.port, f.tls)]),
    { name: "server", starts: "host", ...more },
  );

describe("a group", () => {
  const moves = Grammar.many(Cli.weave({ file }, Param.keyword("to"), { last }), { name: "move", min: 1, max: 2 });
  const move = { file: "a", last: 1 };

  test("is a list of objects, without secret and hidden fields", async () => {
    const { inputSchema } = (await served(Cli.weave({ servers: servers() }, { moves }))).listing;
    expect(inputSchema).toMatchObject({
      required: ["move"],
      properties: { server: { type: "array", items: { required: ["host"] } }, move: { minItems: 1, maxItems: 2 } },
    });
    expect(Object.keys(inputSchema.properties)).toEqual(["server", "move"]);
    expect(Object.keys(inputSchema.properties.server.items.properties)).toEqual(["host", "port", "tls"]);
  });

  test.each([
    [servers(), {}, []],
    [
      servers(),
      { server: [{ host: "--host", port: 1, tls: true }, { host: "--" }] },
      [
        { host: "--host", port: 1 },
        { host: "--", port: 80 },
      ],
    ],
    [moves, { move: [move, { file: "to", last: 2 }] }, [move, { file: "to", last: 2 }]],
  ])("input %# is read", expectValue);

  test.each([
    [servers(), { server: { host: "a" } }, 'The input "server" must be a list of objects.'],
    [servers(), { server: [null] }, "must be a list of objects"],
    [servers(), { server: [{ host: "a", key: "b" }] }, 'There is no input "server[0].key".'],
    [servers(), { server: [{ host: "a" }, { host: [] }] }, 'The input "server[1].host" must be text'],
    [servers(), { server: [{ host: "a" }, {}] }, "server 2: The option --host is required."],
    [servers(), { server: [{ host: "a", port: 1 }] }, "server 1: --port requires --tls."],
    [
      servers(),
      { server: [{ host: "a" }, { host: "b", port: 300, tls: true }, { host: "c" }] },
      'server 2: The value "300"',
    ],
    [moves, { move: [] }, "at least 1 move group"],
    [moves, { move: [move, move, move] }, "at most 2 move groups"],
  ])("input %# is a mistake", expectMistake);

  test("that is needed, and that no client can give, is warned of", async () => {
    const stderr = watchStderr();
    await served(
      Grammar.many(Cli.weave({ file, pin: Param.str({ name: "pin", secret: true }) }), { name: "login", min: 1 }),
    );
    expect(stderr()).toContain("<pin> is required but is no input");
  });
});

describe("forms", () => {
  const grep = Grammar.oneOf({
    plain: Cli.weave({ pattern: word("pattern") }, { files }),
    listed: Cli.weave({ patterns: Opt.strList({ short: "e", min: 1, env: "APP_PATTERN" }) }, { files }),
    filed: Cli.weave({ from: Opt.str({ long: "from" }), fixed: Opt.flag({ long: "fixed" }) }, { files }),
  });
  const seq = Grammar.oneOf({ two: Cli.weave({ first, last }), one: Cli.weave({ last }) });
  const remote = Grammar.oneOf({
    add: Cli.weave(Param.keyword("add"), { name, url: word("url") }),
    remove: Cli.weave(Param.keyword("remove"), { name }),
    list: Cli.weave(),
  });
  const shapes = Grammar.oneOf({ one: word("files"), several: files });

  test("are flat, and the description says which inputs go together", async () => {
    const { listing } = await served(grep);
    expect(Object.keys(listing.inputSchema.properties)).toEqual(["pattern", "files", "e", "from", "fixed"]);
    expect(listing.inputSchema.required).toEqual([]);
    expect(listing.description).toContain("\n- plain: pattern, files (optional).\n");
    expect((await served(seq)).listing.inputSchema.required).toEqual(["last"]);
    expect((await served(remote)).listing.inputSchema.properties.form.enum).toEqual(["add", "remove", "list"]);
  });

  test.each([
    [grep, { pattern: "-e", files: ["--"] }, { name: "plain", value: { pattern: "-e", files: ["--"] } }],
    [grep, { pattern: "a", e: undefined, fixed: false }, { name: "plain" }],
    [grep, { e: ["a"], files: ["b"] }, { name: "listed", value: { patterns: ["a"], files: ["b"] } }],
    [seq, { last: 3 }, { name: "one", value: { last: 3 } }],
    [seq, { first: 1, last: 3 }, { name: "two", value: { first: 1, last: 3 } }],
    [remote, { form: "remove", name: "add" }, { name: "remove", value: { name: "add" } }],
    [remote, { name: "a", url: "b" }, { name: "add" }],
    [remote, { form: "list" }, { name: "list" }],
    [shapes, { files: ["a"] }, { name: "several", value: ["a"] }],
    [shapes, { form: "one", files: "a" }, { name: "one", value: "a" }],
  ])("input %# chooses", expectValue);

  test.each([
    [grep, { files: ["a"], pattern: "a", from: "b" }, 'The inputs "pattern" and "from" belong to different forms'],
    [grep, { files: ["a"] }, "The parameter <pattern> is required."],
    [grep, { fixed: true }, "--from is required"],
    [grep, { form: "plain", pattern: "a" }, 'There is no input "form".'],
    [seq, { last: [1] }, 'The input "last" must be text'],
    [remote, { name: "a" }, 'The input "form" is required, and must be "add" or "remove".'],
    [remote, { form: "drop" }, 'The input "form" must be "add", "remove" or "list".'],
    [remote, { form: "remove", name: "a", url: "b" }, 'The input "url" does not belong to the form "remove".'],
    [remote, { form: "add", name: "a" }, "<url> is required"],
  ])("input %# is a mistake", expectMistake);

  test("a variable chooses among the forms that the keys leave", async () => {
    vi.stubEnv("APP_PATTERN", "x");
    await expectValue(grep, { files: ["a"] }, { name: "listed", value: { patterns: ["x"], files: ["a"] } });
    await expectValue(grep, { pattern: "a" }, { name: "plain" });
  });

  test.each([
    [Cli.weave({ form: Opt.flag({ long: "form" }) }, { remote }), 'input "form"'],
    [Cli.weave({ name: Opt.maybeStr({ long: "name" }) }, { remote }), 'input "name"'],
    [Grammar.oneOf({ file, named: Opt.str({ long: "file" }) }), 'input "file"'],
  ])("definition %# has two inputs of one key", (builder, sentence) =>
    expect(served(builder)).rejects.toThrow(sentence),
  );
});

test.each([false, true])(
  "with chain: %s, each call runs one tool, with the groups of the server's line",
  async (chain) => {
    let transport: unknown;
    const app = App.create({ globals: servers({ min: 1 }) });
    const run = (value, { globals }) => ({ value, hosts: globals.splice(0).map(({ host, key }) => [host, key ?? ""]) });
    const show = app.command(files, { name: "show", tool: true, run });
    const mcp = app.command(Cli.weave(), { name: "mcp", run: () => serveMcp(program, { transport }) });
    const program = app.finish(chain ? [show, mcp] : [app.group([show], { name: "in", chain: true }), mcp], {
      name: "app",
      chain,
    });
    const stderr = watchStderr();
    const client = await connect(program, (given) => {
      transport = given;
      return program.main("--host a --key k mcp --host b".split(" "));
    });
    for (const value of [["show", "mcp"], []]) {
      const { structuredContent } = await client.call(chain ? "show" : "in_show", { files: value });
      expect(structuredContent).toMatchObject({
        value,
        hosts: [
          ["a", "k"],
          ["b", ""],
        ],
      });
    }
    expect(stderr()).toBe("");
  },
);
