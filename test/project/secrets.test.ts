// Plants a secret in every place that can hold one, and looks for it in all that the library prints or sends.
// Each search also runs on a decoy: the same text in a place that is no secret, where it must be found.
import { afterEach, describe, expect, test, vi } from "vitest";
import { Cli, ErrorFormatter, Opt, Param, Result, Rule, SubCmd, Value } from "weaver-ts";
import { CliError } from "weaver-ts/app";
import { complete, completion, standaloneBash } from "weaver-ts/completion";
import { Http } from "weaver-ts/http";
import { Inspect } from "weaver-ts/inspect";
import { renderManPages, renderManual } from "weaver-ts/manual";
import { configFile, envFile } from "weaver-ts/node";
import { z } from "zod";
import { execute, mockFetch } from "../http/mock.js";
import { dice } from "../inspect/sketches.js";
import { connect, programOf } from "../mcp/connect.js";
import { data, finish, message } from "../support/parse.js";
import { scratch } from "../support/scratch.js";

/** `SECRET_CASES=500` gives a thorough run. */
const SEEDS = Array.from({ length: Number(process.env.SECRET_CASES ?? 12) }, (_, seed) => seed);

const folder = scratch();
afterEach(() => vi.unstubAllEnvs());

const hex = (text) => Buffer.from(text).toString("hex").replace(/../g, "%$&");
const inForm = (text) => String(new URLSearchParams({ k: text })).slice(2);

/** A secret is two random halves around characters that get escaped. Either half, in any spelling, gives it away. */
function plant(seed, real) {
  const d = dice(seed);
  const halves = [0, 1].map(() => Array.from({ length: 7 }, () => d.pick([..."bcdfgjkmqvwxz"])).join(""));
  const text = halves.join(d.pick([" ~", "+/=", "é&", "%", "-", ":@"]));
  const escaped = encodeURIComponent(text) + "0".repeat(d.pick([0, 0, 300]));
  const urls = real
    ? [`amqp://bob:${escaped}@mq.example/a`, `https://${escaped}@a.example/`, `https://a.example/?v=1&token=${escaped}`]
    : [`https://a.example/${escaped}`];
  const isIn = (output) => {
    const printed = typeof output === "string" ? output : JSON.stringify(output);
    const unescaped = printed.replace(/%(?:25)*([\da-f]{2})/gi, (_, code) => String.fromCharCode(Number(`0x${code}`)));
    const unpacked = printed.replace(/[\w+/]{16,}/g, (run) => Buffer.from(run, "base64").toString("latin1"));
    // Wrapping and markup may stand between two letters.
    const letters = [printed, unescaped, unpacked]
      .join()
      .toLowerCase()
      .replace(/[^a-z]/g, "");
    return halves.some((half) => letters.includes(half));
  };
  return { d, text, secret: real, url: () => d.pick(urls), isIn };
}

/** `outputsOf` gives what was printed, by the name of its place. `blind` places would show no decoy either. */
function search(title, outputsOf, blind: string[] = []) {
  describe(title, () => {
    test.each(SEEDS)("hold no secret (seed %i)", async (seed) => {
      const planted = plant(seed, true);
      expect(Object.entries(await outputsOf(planted)).filter(([, output]) => planted.isIn(output))).toEqual([]);
    });

    test("show a decoy", async () => {
      const planted = plant(0, false);
      const without = Object.entries(await outputsOf(planted)).filter(([, output]) => !planted.isIn(output));
      expect(without.map(([place]) => place)).toEqual(blind);
    });
  });
}

/** A parser whose reason repeats the word, as those of some schema libraries do. */
const echoing = { type: "str", format: String, parse: (word) => Result.err(`cannot use "${word}"`) };

function fieldsWith({ d, text, secret, url }) {
  const fields = {
    key: Opt.str({ long: "key", secret, default: text, implicit: text }),
    keys: Opt.strList({ long: "keys", secret, default: [text] }),
    pick: Opt.single({ long: "pick", secret, parser: z.enum([text, "b"]).default(text) }),
    text: Opt.str({ long: "text", default: url(), implicit: url() }),
    url: Opt.single({ long: "url", parser: Value.url, default: new URL(url()) }),
    list: Opt.strList({ long: "list", default: [url(), "b", url()] }),
    pair: Opt.single({ long: "pair", parser: Value.tuple([Value.u8, Value.str]), default: [1, url()] }),
    json: Opt.single({ long: "json", parser: Value.json, default: { at: url() } }),
    schema: Opt.single({ long: "schema", parser: z.string().default(url()) }),
  };
  const rules = (f) => [
    Rule.requires(Rule.equals(f.key, text), Rule.equals(f.text, url()), Rule.includes(f.list, url())),
  ];
  const to = d.pick([{ default: url() }, { default: text, secret }]);
  return Cli.weave(Cli.rules(Cli.weave(fields), rules), { to: Param.str({ name: "to", ...to }) });
}

search(
  "the descriptions of a definition",
  async (planted) => {
    const { text, secret, url } = planted;
    const cli = finish(fieldsWith(planted), { plugins: [completion()] });
    const bare = finish(Cli.weave({ text: Opt.str({ long: "text", default: "a", implicit: "a" }) }));
    const refused = (settings) =>
      ErrorFormatter.formatCliValidationErr(
        Cli.finish(Opt.single({ long: "it", parser: echoing, ...settings }), { name: "app" }).error,
      );
    const formats = ["plain", "ansi", "markdown", "html", "man"];
    return {
      help: message(cli, "--help"),
      config: cli.config,
      ...Object.fromEntries(formats.map((format) => [format, renderManual(cli, { format })])),
      pages: renderManPages(cli),
      schema: Inspect.configSchema(cli),
      diff: [Inspect.diff(bare.config, cli.config), Inspect.diff(cli.config, bare.config)],
      rule: message(cli, ["--text=a"]),
      candidates: await Promise.all(
        [["--"], ["--text", ""], ["--pick", ""], [""]].map((words) => complete(cli, words)),
      ),
      standalone: standaloneBash(cli),
      scripts: ["bash", "zsh", "fish", "nu"].map((shell) => message(cli, ["--completion", shell])),
      listing: await (await connect(programOf(fieldsWith(planted)))).listTools(),
      "a refused URL": refused({ default: url() }),
      "a refused default": refused({ default: text, secret }),
      "a refused implicit": refused({ implicit: text, secret }),
    };
  },
  ["scripts"],
);

/** The ways to give `--key` a value, as the words and the variables of a run. */
const sources = (value) => ({
  line: [["--key", value], {}],
  attached: [[`--key=${value}`], {}],
  variable: [[], { KEY: value }],
  config: [["--config", folder.write("config.json", JSON.stringify({ do: { key: value } }))], {}],
  ".env": [["--env-file", folder.write("vars.env", `KEY='${value}'`)], {}],
});

search(
  "an app's errors and warnings",
  async ({ d, text, secret, url }) => {
    const outputs = {};
    const plugins = [configFile({ option: "config" }), envFile({ option: "env-file" })];
    const run = (key, words, env = {}, handler = () => {}) => {
      const fields = Cli.weave({ key, count: Opt.maybeU8({ long: "count", formerly: ["number"] }) });
      return programOf(fields, { run: handler }, { plugins }).test(["do", ...words], { env });
    };
    for (const [sort, value, own] of [
      ["secret", text, { secret }],
      ["URL", url(), {}],
    ]) {
      const key = (more = {}) => Opt.single({ long: "key", env: "KEY", parser: Value.str, ...own, ...more });
      const mapped = Cli.tryMap(key(), (given) => Result.err(`cannot use ${given}`));
      const spell = sort === "URL" ? String : d.pick([String, encodeURIComponent, encodeURI, inForm, JSON.stringify]);
      const failure = d.pick([
        (said) => new Error(said),
        (said) => new Error("failed", { cause: new Error(said) }),
        (said) => new CliError(said, { hint: said }),
      ]);
      const fail = (given) => Promise.reject(failure(`No ${spell(given.key)} here`));
      for (const [source, [words, env]] of Object.entries(sources(value))) {
        outputs[`${sort} by ${source}, refused`] = await run(key({ parser: echoing }), words, env);
        outputs[`${sort} by ${source}, mapped`] = await run(mapped, words, env);
        outputs[`${sort} by ${source}, thrown`] = await run(key(), [...words, "--number", "1"], env, fail);
      }
      outputs[`${sort} by default, thrown`] = await run(key({ default: value }), [], {}, fail);
      const slips = [
        ["--kye", value],
        [`--kye=${value}`],
        [`--key${value}`],
        [`--key:${value}`],
        [value],
        ["--key", value, "--key", value],
      ];
      for (const [at, words] of slips.entries()) outputs[`${sort} in slip ${at}`] = await run(key(), words);
    }
    const plain = Opt.maybeStr({ long: "key" });
    const hook = Opt.single({
      long: "key",
      parser: Value.url,
      secret,
      default: new URL(`https://a.example/${inForm(text)}`),
    });
    return {
      ...outputs,
      "a secret URL, thrown": await run(hook, [], {}, ({ key }) => Promise.reject(new Error(`No ${key}`))),
      "a URL for a number": await run(plain, ["--count", url()]),
      "a URL for a file": await run(plain, ["--config", url()]),
      "a URL for a subcommand": message(finish(SubCmd.required([SubCmd.finish(plain, { name: "go" })])), [url()]),
    };
  },
  // The quoted line is cut before it reaches the value.
  ["URL in slip 0", "URL in slip 5"],
);

search("an MCP server's replies", async ({ d, text, secret, url }) => {
  vi.stubEnv("KEY", text);
  const call = async (settings, run, input = {}) => {
    const fields = {
      key: Opt.str({ long: "key", env: "KEY", secret }),
      at: Opt.maybe({ long: "at", parser: Value.str, ...settings }),
    };
    return (await connect(programOf(Cli.weave(fields), { run }))).call("do", input);
  };
  const spell = d.pick([String, encodeURIComponent, inForm, JSON.stringify]);
  const complain = ({ key }, { stderr }) => {
    stderr.write(spell(key));
    throw new CliError("");
  };
  vi.spyOn(process.stderr, "write").mockReturnValue(true);
  try {
    return {
      thrown: await call({}, ({ key }) => Promise.reject(new Error(`No ${spell(key)}`))),
      "thrown input": await call({}, ({ at }) => Promise.reject(new Error(`No ${at}`)), { at: url() }),
      stderr: await call({}, complain),
      refused: await call({ parser: echoing }, () => {}, { at: url() }),
    };
  } finally {
    vi.restoreAllMocks();
  }
});

search("an HTTP client's messages", async ({ d, text, secret }) => {
  const parameters = [
    { in: "query", name: "k" },
    { in: "header", name: "x-k" },
  ].map((each) => ({ ...each, schema: { type: "string" } }));
  const api = Http.fromOpenApi({
    openapi: "3.1.0",
    components: { securitySchemes: secret ? { k: { type: "apiKey", in: "query", name: "k" } } : {} },
    paths: { "/x": { get: { operationId: "get", parameters: secret ? [] : parameters } } },
  });
  const base = (login, query = "") => ["--base-url", `https://${login}api.test/${query}`];
  const ways = {
    query: [secret ? "--auth-k" : "-k", text],
    header: ["-H", `${secret ? d.pick(["X-Api-Key:", "Authorization: Bearer", "Cookie:"]) : "X-Note:"} ${text}`],
    base: base("", `?${secret ? "api_key" : "v"}=${encodeURIComponent(text)}`),
  };
  const respell = d.pick([encodeURIComponent, inForm, hex, (given) => inForm(inForm(given))]);
  const again = `/2?${d.pick(["k", "%6B", "state"])}=${respell(text)}&p=2`;
  const reply = (status, headers = {}, body = null) => new Response(body, { status, headers });
  const linked = (link = again) => reply(200, { link: `<${link}>; rel=next` });
  const outputs = {};
  for (const [way, words] of Object.entries(ways)) {
    const run = (more, ...replies) => execute(api, ["get", ...words, ...more], { fetch: mockFetch(...replies).fetch });
    const unreachable = () => Promise.reject(new Error(`No route to ${again}`));
    Object.assign(outputs, {
      [`${way}, dry run`]: await run(["--dry-run"]),
      [`${way}, verbose`]: await run(["--verbose"], reply(302, { location: again }), reply(500)),
      [`${way}, created`]: await run([], reply(201, { location: again })),
      [`${way}, next page`]: await run(["--paginate"], linked(), reply(503)),
      [`${way}, pages in verbose`]: await run(["--paginate", "--verbose"], linked()),
      [`${way}, failed page`]: await run(["--paginate"], linked("/2"), reply(503, {}, JSON.stringify({ text, again }))),
      [`${way}, network`]: await execute(api, ["get", ...words], { fetch: unreachable }),
    });
  }
  const login = secret ? base(`bob:${encodeURIComponent(text)}@`) : base("", encodeURIComponent(text));
  for (const option of ["--dry-run", "--verbose"])
    outputs[`login, ${option}`] = await execute(api, ["get", ...login, option]);
  return { ...outputs, help: message(finish(Http.client(api, { baseUrl: login[1] })), "--help") };
});

describe("a default", () => {
  const shown = (given) => finish(Opt.strList({ long: "it", default: [given].flat() })).config.options[0].defaultText;

  test.each([
    ["amqp://bob:tiger99@mq.example:5672/a", "amqp://***@mq.example:5672/a"],
    ["redis://:tiger99@cache", "redis://***@cache"],
    ["http://a.example:80/?token=tiger99&v=1", "http://a.example:80/?token=***&v=1"],
    [["https://a.example/?token=tiger99", "bob:tiger99@db/x"], "https://a.example/?token=***, ***@db/x"],
  ])("%s is shown as %s", (given, text) => {
    expect([shown(given), shown(text)]).toEqual([text, text]);
  });

  test.each(["ada@example.com", "git@example.com:a/b", "http://localhost:4873/@scope/a", "node:22@sha256:ab", "a=b"])(
    "%s is shown whole",
    (given) => expect(shown(given)).toBe(given),
  );

  test("reaches the program whole, and an implicit value reaches a completion callback", async () => {
    const url = "amqp://bob:tiger99@mq.example";
    const queue = vi.fn((_, line) => line.words("--bare"));
    const fields = {
      plain: Opt.str({ long: "plain", default: url }),
      schema: Opt.single({ long: "schema", parser: z.string().default(url) }),
      bare: Opt.maybeStr({ long: "bare", implicit: url }),
      queue: Opt.maybeStr({ long: "queue", complete: queue }),
    };
    const cli = finish(Cli.weave(fields));
    expect(data(cli, "--bare")).toEqual({ plain: url, schema: url, bare: url });
    await complete(cli, ["--bare", "--queue", ""]);
    expect(queue).toHaveReturnedWith([url]);
  });
});
