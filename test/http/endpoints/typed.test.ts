import { rmSync } from "node:fs";
import { Readable, Writable } from "node:stream";
import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import { Cli, Opt, Param, SubCmd, Value } from "weaver-ts";
import { complete } from "weaver-ts/completion";
import { Http } from "weaver-ts/http";
import { z } from "zod";
import { data, finish, kinds, message } from "../../support/parse.js";
import { scratch } from "../../support/scratch.js";
import { execute, mockFetch, requestFor } from "../mock.js";

const { write } = scratch();
const user = z.object({ name: z.string() });
const api = Http.api({
  userAccounts: {
    get: Http.get("/users/{userId}", { params: { userId: Value.u32 }, response: user }),
    create: Http.post("/users", { body: user }),
    check: Http.patch("/users", {
      body: { optional: true, schema: user.refine(async ({ name }) => name !== "root", "taken") },
    }),
  },
  file: Http.get("/files/{bucket}/{key...}"),
  dot: Http.get("/a/{x}{y}", { params: { y: Param.str({ name: "second" }) } }),
  search: Http.get("/search?v=2", {
    query: {
      q: Value.str,
      since: Value.date,
      where: Value.json,
      "page[size]": Opt.u8({ long: "limit", env: "LIMIT", default: 9 }),
      fuzzy: Opt.flag({ long: "fuzzy", negatable: true }),
      sig: Opt.maybeStr({ long: "sig", secret: true }),
    },
    headers: { "X-Name": Value.str, Cookie: Value.str },
  }),
  raw: Http.put("/raw", { body: { contentType: "text/csv" }, auth: "signed" }),
  me: Http.get("/me", { auth: "basic" }),
});
const cli = finish(api);
const auth = { signed: () => ({ headers: { "X-Sig": "hunter2" }, query: { key: "hunter 2" } }) };
const redirect = (status, location) => new Response("moved", { status, headers: { location } });
const useStdin = (...chunks) => vi.spyOn(process, "stdin", "get").mockReturnValue(Readable.from(chunks));

afterEach(() => vi.restoreAllMocks());

test("parsing gives a call that names its endpoint", () => {
  expect(JSON.parse(JSON.stringify(data(cli, "user-accounts get 7")))).toEqual({
    endpoint: "userAccounts.get",
    method: "GET",
    path: "/users/{userId}",
    params: { userId: 7 },
    query: {},
    headers: {},
  });
});

test.each([
  ["file b x/y z", "https://api.test/files/b/x%2Fy/z"],
  ["dot 1 2", "https://api.test/a/12"],
  ["search", "https://api.test/search?v=2&page%5Bsize%5D=9&fuzzy=false"],
  [
    'search -q a+b --limit 1 --fuzzy --since 2030-01-31 --where {"a":[1,"x"]}',
    "https://api.test/search?v=2&q=a%2Bb&since=2030-01-31T00%3A00%3A00.000Z&where=%7B%22a%22%3A%5B1%2C%22x%22%5D%7D&page%5Bsize%5D=1&fuzzy=true",
  ],
])("%s asks for its URL", async (line, url) => {
  expect((await requestFor(api, line)).url).toBe(url);
});

test("any capture or query value reaches the server as it was typed, or is refused", async () => {
  const word = fc.oneof(fc.string({ unit: "binary" }), fc.stringMatching(/^[./%2e?#\\&=]{0,4}$/));
  await fc.assert(
    fc.asyncProperty(word, async (text) => {
      expect(new URL((await requestFor(api, ["search", `-q=${text}`])).url).searchParams.get("q")).toBe(text);
      const words = ["file", "--", text, text];
      if (["", ".", ".."].includes(text)) expect(kinds(cli, words)).toEqual(["RuleBroken", "RuleBroken"]);
      else
        expect((await requestFor(api, words)).url.split("/").slice(3).map(decodeURIComponent)).toEqual([
          "files",
          text,
          text,
        ]);
    }),
    { seed: 4, numRuns: 200 },
  );
});

test("the base URL keeps its path and query, and its user becomes a header", async () => {
  const request = await requestFor(api, "search --header-x-name Zoë", {
    baseUrl: "https://ada:p%40ss@api.test/v1/?t=1",
  });
  expect(request.url).toMatch(/^https:\/\/api\.test\/v1\/search\?t=1&v=2&/);
  expect(Object.fromEntries(request.headers)).toEqual({ authorization: `Basic ${btoa("ada:p@ss")}`, "x-name": "ZoÃ«" });
});

test.each([
  [(call) => ({ ...call, params: { userId: ".." } }), {}, "cannot be empty"],
  [(call) => call, { baseUrl: "localhost:3000" }, "http or https"],
  [() => data(cli, "me"), { auth: { basic: () => ({ username: "a:b", password: "" }) } }, "cannot hold a colon"],
  [() => data(cli, "me"), { auth: { basic: () => undefined } }, 'none were found for "basic".'],
  [
    () => data(cli, "raw -d x"),
    { auth: { signed: () => ({ headers: { a: "hunter2\n" } }) } },
    /^The header a cannot hold a line break or another control character\.$/,
  ],
  [() => data(cli, "raw -d x"), { auth: { signed: () => "text" } }, "must give { headers }"],
  [() => ({}), {}, "not a call"],
])("a call that cannot be sent is refused (%#)", async (change, settings, text) => {
  const mock = mockFetch();
  await expect(Http.send(change(data(cli, "user-accounts get 7")), { ...mock, ...settings })).rejects.toThrow(text);
  expect(mock.sent).toEqual([]);
});

test("a provider runs only for an endpoint that needs it", async () => {
  const basic = vi.fn(() => ({ username: "a", password: "b" }));
  await requestFor(api, "search", { auth: { basic } });
  expect(basic).not.toHaveBeenCalled();
  await requestFor(api, "me", { auth: { basic } });
  expect(basic).toHaveBeenCalledExactlyOnceWith({ method: "GET", url: new URL("https://api.test/me") });
});

describe("bodies", () => {
  test("JSON is sent as typed, with every digit", async () => {
    const text = '{"name":"a","id":9007199254740993}';
    const request = await requestFor(api, ["user-accounts", "create", "-d", text]);
    expect([request.headers.get("content-type"), await request.text()]).toEqual(["application/json", text]);
    expect((await requestFor(api, "user-accounts check")).body).toBeNull();
  });

  test("text is checked by the schema when it is parsed", () => {
    expect(message(cli, 'user-accounts create -d {"name":1}')).toContain(
      "--data: The body is invalid: name: Invalid input",
    );
    expect(message(cli, "user-accounts create -d=")).toContain("The body is empty");
    expect(message(cli, "user-accounts create -d user.json")).toContain("or @ and the path of a file");
  });

  test.each([
    ['check -d {"name":"root"}', "--data: The body is invalid: taken"],
    [`create -d @${write("bad.json", "{}")}`, "bad.json: The body is invalid: name:"],
    [`create -d @${write("latin.json", Buffer.from('"\xe9"', "latin1"))}`, "latin.json:1: The file is not valid UTF-8"],
    ["create -d @/dev/zero", "at most 64 MiB"],
  ])("%s is refused before it is sent", async (line, text) => {
    expect(await execute(api, `user-accounts ${line}`)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(text),
    });
  });

  test.each(["raw", "user-accounts create"])("%s names a file that has gone since the parse", async (command) => {
    const path = write("gone", "{}");
    const call = data(cli, `${command} -d @${path}`);
    rmSync(path);
    await expect(Http.send(call, { ...mockFetch(), auth })).rejects.toThrow(
      "gone: The file cannot be read: it does not exist.",
    );
  });
});

describe("redirects", () => {
  async function follow(line, ...responses) {
    const mock = mockFetch(...responses);
    await Http.send(data(cli, line), { ...mock, auth });
    const last = mock.sent.at(-1);
    return [last.method, last.url, [...last.headers.keys()], await last.text()];
  }

  test("keep the method and body for 307, and become GET for 303", async () => {
    const line = `raw -d @${write("a.csv", "a,b")}`;
    expect(await follow(line, redirect(307, "/b"))).toEqual([
      "PUT",
      "https://api.test/b",
      ["content-type", "x-sig"],
      "a,b",
    ]);
    expect(await follow(line, redirect(303, "/b"))).toEqual(["GET", "https://api.test/b", ["x-sig"], ""]);
  });

  test("leave the endpoint's own headers behind at another origin", async () => {
    const parameters = [{ name: "X-Customer-Id", in: "header", schema: { type: "string" } }];
    const document = { openapi: "3.1.0", paths: { "/a": { get: { operationId: "read", parameters } } } };
    const shop = Http.fromOpenApi(document);
    const mock = mockFetch(redirect(302, "/b"), redirect(302, "https://other.test/"));
    await Http.send(data(finish(shop), "read --header-x-customer-id 7"), mock);
    expect(mock.sent.map(({ headers }) => headers.get("x-customer-id"))).toEqual(["7", "7", null]);
  });

  test("leave credentials behind at another origin, for good", async () => {
    const away = redirect(307, "https://other.test/?a=%7e&key=hunter+2");
    expect(await follow("raw -d x", away)).toEqual(["PUT", "https://other.test/?a=%7e", ["content-type"], "x"]);
    const back = await follow("raw -d x", redirect(308, "http://api.test/"), redirect(308, "https://api.test/c"));
    expect(back[2]).toEqual(["content-type"]);
  });

  test.each([
    ["x", Array.from({ length: 21 }, () => redirect(307, "/")), "more than 20 times"],
    ["x", [redirect(302, "file:///a")], "not an http or https URL"],
    ["-", [redirect(307, "/b")], "cannot be sent again"],
  ])("stop with a reason (%#)", async (body, responses, text) => {
    useStdin(Buffer.from("a"));
    await expect(follow(`raw -d ${body}`, ...responses)).rejects.toMatchObject({
      kind: "network",
      message: expect.stringContaining(text),
    });
  });
});

describe("handlers", () => {
  const handlers = {
    "userAccounts.get": ({ name }, call) => `${name} ${call.params.userId}`,
    search: (response) => response.status,
  };
  const handle = (line, ...responses) => Http.handle(data(cli, line), mockFetch(...responses), handlers);
  const broken = () => new Response(new ReadableStream({ pull: (controller) => controller.error(new Error("cut")) }));

  test("get the checked value, or else the response", async () => {
    expect(await handle("user-accounts get 7", Response.json({ name: "Ada" }))).toBe("Ada 7");
    expect(await handle("search")).toBe(204);
    await expect(handle("me")).rejects.toThrow('no handler for "me"');
  });

  test.each([
    [Response.json({}, { status: 404 }), "status", "was answered with 404."],
    [Response.json({ name: 1 }), "response", "is invalid: name:"],
    [new Response(""), "response", "received undefined"],
    [new Response("<html>"), "response", "it is not JSON"],
    [broken(), "network", "failed: cut."],
  ])("do not run for a wrong response (%#)", async (response, kind, text) => {
    await expect(handle("user-accounts get 7", response)).rejects.toMatchObject({
      name: "HttpError",
      kind,
      message: expect.stringContaining(text),
    });
  });
});

describe("the runner", () => {
  const answering = (type, ...chunks) =>
    mockFetch(
      new Response(ReadableStream.from(chunks.map((chunk) => Buffer.from(chunk))), {
        headers: { "content-type": type },
      }),
    ).fetch;

  test.each([
    [
      "application/json",
      ['{"a":[1,90071992547409', '93],"b\\"":"{, }","c":{ }}'],
      '{\n  "a": [\n    1,\n    9007199254740993\n  ],\n  "b\\"": "{, }",\n  "c": {}\n}\n',
    ],
    ["application/problem+json", ["not json\n"], "not json\n"],
    ["text/plain", ["a\x1b[2J\tb\r\n", [0xc3], [0xa9]], "a\\x1b[2J\tb\né\n"],
  ])("shows %s readably on a terminal, and unchanged elsewhere", async (type, chunks, shown) => {
    expect((await execute(api, "search", { isTTY: true, fetch: answering(type, ...chunks) })).stdout).toBe(shown);
    const raw = Buffer.concat(chunks.map((chunk) => Buffer.from(chunk))).toString();
    expect((await execute(api, "search", { fetch: answering(type, ...chunks) })).stdout).toBe(raw);
  });

  test("masks every secret in a dry run and in a failure", async () => {
    expect((await execute(api, "raw -d - --dry-run", { auth })).stdout).toBe(
      "PUT https://api.test/raw?key=***\ncontent-type: text/csv\nx-sig: ***\n\n(the content of standard input)\n",
    );
    expect((await execute(api, "search --sig hunter2 --header-cookie a=hunter2 --dry-run")).stdout).not.toContain(
      "hunter",
    );
    const fetch = (url) => Promise.reject(new Error(`no route to ${url}`));
    expect(await execute(api, "raw -d x", { auth, fetch })).toMatchObject({
      code: 6,
      stderr: expect.not.stringContaining("hunter"),
    });
  });

  test("masks what is named like a credential, and a secret body, also in a wrong line", async () => {
    const keyed = Http.api({
      login: Http.post("/", {
        query: { api_key: Value.str },
        headers: { Authorization: Value.str },
        body: { secret: true },
      }),
    });
    const line = 'login --api-key hunter2 --header-authorization hunter2 -d {"pin":"hunter2"}';
    expect(message(finish(keyed), `${line} --zebra`)).not.toContain("hunter2");
    expect((await execute(keyed, `${line} --dry-run --base-url https://a.test?token=hunter2&v`)).stdout).toBe(
      "POST https://a.test/?token=***&v&api_key=***\ncontent-type: application/json\nauthorization: ***\n\n***\n",
    );
  });

  test("tells a timeout, a failing provider and a full disk apart", async () => {
    const fetch = (_, { signal }) =>
      new Promise((_, reject) => signal.addEventListener("abort", () => reject(signal.reason)));
    expect((await execute(api, "search --timeout 5ms", { fetch })).code).toBe(7);
    const basic = () => Promise.reject(new Error("The keyring is locked."));
    expect(await execute(api, "me", { auth: { basic } })).toMatchObject({
      code: 1,
      stderr: "Error: The keyring is locked.\n",
    });
    const output = new Writable({ write: (_, __, done) => done(new Error("no space left")) });
    expect(await execute(api, "search --dry-run", { output })).toMatchObject({
      code: 1,
      stderr: "Error: no space left\n",
    });
  });

  test("mounts as one subcommand, with env, checks and completion", async () => {
    const mounted = finish(SubCmd.required([SubCmd.finish(Http.client(api, { envPrefix: "APP" }), { name: "api" })]));
    expect(data(mounted, "api me", { APP_BASE_URL: "https://a.test", APP_TIMEOUT: "1m" }).args).toMatchObject({
      baseUrl: "https://a.test",
      timeout: 60_000,
    });
    expect(kinds(mounted, "api me")).toEqual(["MissingOption"]);
    expect(kinds(mounted, "api me --base-url a.test --timeout 0")).toEqual([
      "InvalidOptionValue",
      "InvalidOptionValue",
    ]);
    expect(await complete(mounted, ["api", "user-accounts", "g"])).toEqual([
      { value: "get", description: "GET /users/{userId}" },
    ]);
  });
});

test.each([
  [{ a: Http.get("/", { query: { page_size: Value.u8, pageSize: Value.u8 } }) }, "both use --page-size"],
  [{ a: Http.get("/", { query: { help: Value.str } }) }, "--help already shows"],
  [{ a: Http.get("/", { query: { timeout: Value.str } }) }, "both use --timeout"],
  [{ a: Http.post("/", { query: { data: Value.str }, body: "json" }) }, "both use --data"],
  [{ getUser: Http.get("/"), get_user: Http.get("/") }, 'two subcommands are named "get-user"'],
  [{ a: Http.get("/{id}/{id}") }, 'two parameters are named "id"'],
  [{ a: Http.get("/{id}", { params: { di: Value.u8 } }) }, "a has no capture {di}"],
  [{ a: Http.get("/users/:id") }, "Write it as {capture}"],
  [{ a: Http.get("/{id") }, "closed, named {captures}"],
  [{ a: Http.get("/{rest...}/x") }, "a catch-all only at its end"],
  [{ a: Http.get("/", { body: "json" }) }, "cannot have a body"],
  [{ a: Http.get("/", { headers: { "a b": Value.str } }) }, "not a valid name"],
  [{ a: "/users" }, '"a" is not an endpoint'],
])("a wrong description is a definition error (%#)", (tree, text) => {
  expect(() => Cli.assertValid(Cli.finish(Http.client(Http.api(tree)), { name: "app" }))).toThrow(text);
});
