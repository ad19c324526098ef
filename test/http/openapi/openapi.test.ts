import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Cli } from "weaver-ts";
import { Http } from "weaver-ts/http";
import { data, finish, message } from "../../support/parse.js";
import { scratch } from "../../support/scratch.js";
import { load, query, single } from "../documents.js";
import { execute, mockFetch, requestFor } from "../mock.js";

const { write } = scratch();
const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const list = { type: "array", items: { type: "string" } };
const map = { type: "object" };

test("commands are named by operationId, or by method and path, under their first tag", () => {
  const api = load(
    {
      "/users/{id}": {
        get: { operationId: "getUserByID", tags: ["User Accounts", "b"], summary: "One user." },
        delete: {},
      },
      "/a": { get: { operationId: "get_user_by_id", tags: ["User Accounts"] }, put: { operationId: "user-accounts" } },
      "/b": { get: { operationId: "名前", tags: ["名前"] }, post: { operationId: "help" }, "x-note": {} },
      "x-note": 1,
    },
    { tags: [{ name: "User Accounts", description: "People." }] },
  );
  const names = ({ name, subcommands }) => (subcommands.length > 0 ? { [name]: subcommands.map(names) } : name);
  const cli = finish(api);
  expect(names(cli.config).app).toEqual([
    { "user-accounts": ["get-user-by-id", "get-user-by-id-2"] },
    { tag: ["get-b"] },
    "delete-users-id",
    "user-accounts-2",
    "help-2",
  ]);
  expect(cli.help() + cli.help(["app", "user-accounts"])).toMatch(/People\..*One user\./s);
  expect(data(cli, "user-accounts get-user-by-id 1").endpoint).toBe("user-accounts.get-user-by-id");
});

test("parameters that clash or are not kebab-case are renamed, and keep their wire names", async () => {
  const wires = [
    "pageSize",
    "page_size",
    "page-size",
    "help",
    "version",
    "timeout",
    "q",
    "h",
    "$filter",
    "名前",
    "profile",
  ];
  const api = load(
    { "/x": { get: { parameters: wires.map((name) => query(name, {})) } } },
    {},
    { reserved: ["profile"] },
  );
  const { options } = finish(Http.client(api), { version: "1" }).config.subcommands[0];
  const longs =
    "page-size query-page-size query-page-size-2 query-help query-version query-timeout query-q query-h filter query-value query-profile".split(
      " ",
    );
  expect(options.map(({ long }) => long)).toEqual(longs);
  expect(options.flatMap(({ short }) => short ?? [])).toEqual(["q"]);
  const request = await requestFor(api, ["get-x", ...longs.map((long) => `--${long}=1`)]);
  expect([...new URL(request.url).searchParams.keys()]).toEqual(wires);
});

test.each([
  ["query", undefined, undefined, list, "--c a --c b,", "?cc=a&cc=b%2C"],
  ["query", "form", false, list, "--c a --c b,", "?cc=a,b%2C"],
  ["query", "spaceDelimited", undefined, list, "--c a --c b", "?cc=a%20b"],
  ["query", "pipeDelimited", undefined, list, "--c a --c b", "?cc=a%7Cb"],
  ["query", undefined, undefined, map, "--c R=1 --c G=2", "?R=1&G=2"],
  ["query", "form", false, map, "--c R=1 --c G=2", "?cc=R,1,G,2"],
  ["query", "deepObject", true, map, "--c R=1 --c G=2", "?cc%5BR%5D=1&cc%5BG%5D=2"],
  ["query", undefined, undefined, map, "", ""],
  ["query", "deepObject", true, { anyOf: [map, { type: "integer" }] }, "--c gt=5", "?cc%5Bgt%5D=5"],
  ["query", undefined, undefined, { anyOf: [{ type: "string" }, list] }, "--c a --c b", "?cc=a&cc=b"],
  ["path", undefined, undefined, list, "a,b/", "/a,b%2F"],
  ["path", "simple", true, map, "R=1,G=2", "/R=1,G=2"],
  ["path", "label", false, list, "a,b", "/.a,b"],
  ["path", "label", true, list, "a,b", "/.a.b"],
  ["path", "matrix", false, {}, "a;", "/;cc=a%3B"],
  ["path", "matrix", true, list, "a,b", "/;cc=a;cc=b"],
  ["path", "matrix", true, map, "R=1,G=2", "/;R=1;G=2"],
])("a %s parameter of style %s, explode %s (%#)", async (place, style, explode, schema, words, wire) => {
  const api = single(
    { parameters: [{ name: "cc", in: place, style, explode, schema }] },
    {},
    place === "path" ? "/x/{cc}" : "/x",
  );
  expect((await requestFor(api, `op ${words.replaceAll("--c", "--cc")}`)).url).toBe(`https://api.test/x${wire}`);
});

test("path-level parameters apply unless replaced, and headers, cookies and JSON go to their places", async () => {
  const parameters = [
    query("aa", { type: "integer" }),
    { name: "X-Ids", in: "header", schema: list },
    { name: "Accept", in: "header" },
  ];
  const own = [
    query("aa", {}, { allowReserved: true }),
    { name: "sid", in: "cookie" },
    { name: "jj", in: "query", content: { "application/json": {} } },
  ];
  const api = load({ "/x": { parameters, get: { parameters: own } } });
  const request = await requestFor(api, "get-x --aa a/b&c --header-x-ids 1 --header-x-ids 2 --cookie-sid a;b --jj [1]");
  expect(request.url).toBe("https://api.test/x?aa=a/b%26c&jj=%5B1%5D");
  expect(Object.fromEntries(request.headers)).toEqual({ "x-ids": "1,2", cookie: "sid=a%3Bb" });
  expect(message(finish(api), "get-x --jj [ --header-accept a")).toMatch(
    /not JSON.*--header-accept was not recognized/s,
  );
});

describe("schemas", () => {
  const schemas = {
    Level: { type: "string", enum: ["low", "high", null] },
    Loop: { allOf: [ref("Loop"), { type: "integer", minimum: 1 }] },
    Tree: {
      type: "object",
      required: ["name"],
      properties: { id: { readOnly: true }, name: {}, children: { type: "array", items: ref("Tree") } },
    },
    "a/b c": { type: "boolean" },
  };
  const withSchema = (schema, rest?) =>
    single({ parameters: [query("vv", schema, rest)] }, { components: { schemas } });

  test.each([
    [ref("Level"), "low", "low", "lwo", "Did you mean low?"],
    [{ anyOf: [ref("Level"), { type: "null" }] }, "high", "high", "x", "expected low or high"],
    [{ oneOf: [{ const: 1 }, { const: 2 }] }, "2", "2", "3", "expected 1 or 2"],
    [ref("Loop"), "0x10", "16", "0", "at least 1"],
    [ref("a~1b%20c"), "no", "false", "x", "expected 1, true"],
    [{ type: ["integer", "null"], format: "int64" }, "9007199254740993", "9007199254740993", "1.5", "whole number"],
    [{ type: "integer", format: "int32", maximum: 5, exclusiveMaximum: true }, "4", "4", "5", "below 5"],
    [{ type: "number", exclusiveMinimum: 0 }, "0.1000000000000000000001", "0.1000000000000000000001", "0", "above 0"],
    [{ type: "number", maximum: 100 }, "1e2", "100", "x", "finite number"],
    [{ minLength: 2, maxLength: 3 }, "ab", "ab", "a", "at least 2 characters"],
    [{ maxLength: 1 }, "😀", "%F0%9F%98%80", "ab", "at most 1 characters"],
    [{ items: { type: "integer" }, maxItems: 2 }, "1", "1", "x", "whole number"],
  ])("schema %# takes its values and refuses others", async (schema, right, wire, wrong, why) => {
    expect((await requestFor(withSchema(schema), [`op`, `--vv=${right}`])).url).toBe(`https://api.test/x?vv=${wire}`);
    expect(message(finish(withSchema(schema)), [`op`, `--vv=${wrong}`])).toContain(why);
  });

  test.each([
    [{ type: "integer", minimum: 1, default: 20 }, false, "[>= 1] [default: 20]", ""],
    [{ type: "integer", default: 20 }, true, "[default: 20]", "?vv=20"],
    [{ ...list, default: ["a", "b"] }, false, "[default: a, b]", ""],
    [{ type: "integer", default: "many" }, false, "--vv NUM\n", ""],
  ])("the default of %j is shown, and sent only if required", async (schema, required, shown, wire) => {
    const api = withSchema(schema, { required });
    expect(finish(api).help(["app", "op"])).toContain(shown);
    expect((await requestFor(api, "op")).url).toBe(`https://api.test/x${wire}`);
  });

  test("lists and objects are checked as a whole", () => {
    expect(message(finish(withSchema({ ...list, minItems: 2 }, { required: true })), "op --vv a")).toContain(
      "at least 2 values",
    );
    expect(message(finish(withSchema(map)), "op --vv a=1 --vv a=2")).toContain('The key "a" is given twice.');
    const numbers = single(
      { parameters: [{ name: "id", in: "path", schema: { items: { type: "integer" } } }] },
      {},
      "/{id}",
    );
    expect(message(finish(numbers), "op 1,x")).toContain("whole number");
  });

  test("a cyclic body is described in help", () => {
    const api = single(
      { requestBody: { required: true, content: { "text/xml": {}, "application/json": { schema: ref("Tree") } } } },
      { components: { schemas } },
      "/x",
      "post",
    );
    expect(finish(api, { layout: { width: 200 } }).help(["app", "op"])).toContain(
      "Its keys: name (required) and children.",
    );
  });
});

describe("bodies", () => {
  const posting = (type, media = {}) => single({ requestBody: { content: { [type]: media } } }, {}, "/x", "post");

  test("a form is given as JSON", async () => {
    const api = posting("application/x-www-form-urlencoded", { encoding: { meta: { style: "deepObject" } } });
    const request = await requestFor(
      api,
      'op -d {"n":9007199254740993,"tag":["a","&"],"meta":{"a":{"b":1}},"none":null}',
    );
    expect(await request.text()).toBe("n=9007199254740993&tag=a&tag=%26&meta%5Ba%5D%5Bb%5D=1");
    expect(message(finish(api), "op -d [1]")).toContain("a JSON object");
  });

  test("a multipart form takes paths for its files", async () => {
    const api = posting("multipart/form-data", { schema: { properties: { files: { items: { format: "binary" } } } } });
    const files = [write("a.png", "image"), write("empty", "")];
    const form = await (
      await requestFor(api, ["op", "-d", JSON.stringify({ files, meta: { a: 1 }, none: null })])
    ).formData();
    expect(await Promise.all(form.getAll("files").map(async (file) => [file.name, await file.text()]))).toEqual([
      ["a.png", "image"],
      ["empty", ""],
    ]);
    expect([form.get("meta"), form.has("none")]).toEqual(['{"a":1}', false]);
  });

  test("a nullable file is still a file, with its declared type", async () => {
    const photo = { anyOf: [{ type: "string", format: "binary" }, { type: "null" }] };
    const api = posting("multipart/form-data", {
      schema: { properties: { photo } },
      encoding: { photo: { contentType: "image/png" } },
    });
    const file = (await (await requestFor(api, `op -d {"photo":"${write("b.png", "image")}"}`)).formData()).get(
      "photo",
    );
    expect([file.type, await file.text()]).toEqual(["image/png", "image"]);
  });

  test.each([
    [{ "application/json-patch+json": {}, "application/json": {} }],
    [{ "*/*": { schema: { properties: { a: {} } } } }],
  ])("of %j, plain JSON is sent", async (content) => {
    const request = await requestFor(single({ requestBody: { content } }, {}, "/x", "post"), "op -d {}");
    expect(request.headers.get("content-type")).toBe("application/json");
  });

  test("a list in a deep form is numbered, and a dry run masks a password at any depth", async () => {
    const api = posting("application/x-www-form-urlencoded", { encoding: { items: { style: "deepObject" } } });
    expect(decodeURI(await (await requestFor(api, 'op -d {"items":[{"price":"p"}]}')).text())).toBe(
      "items[0][price]=p",
    );
    expect((await execute(api, 'op -d {"items":[{"password":"hunter2"}]} --dry-run')).stdout).not.toContain("hunter2");
  });

  test("a field that cannot be followed hides no other, and a multipart form that has one is unsupported", async () => {
    const schema = { properties: { far: { $ref: "other.yaml" }, pin: { format: "password" } } };
    expect(
      (await execute(posting("application/json", { schema }), 'op -d {"pin":"hunter2"} --dry-run')).stdout,
    ).toMatch(/\n\n\*\*\*\n$/);
    expect(posting("multipart/form-data", { schema }).unsupported).toEqual([
      { operation: "op", reason: expect.stringContaining("other.yaml") },
    ]);
  });

  test("a body with a password is secret", async () => {
    const api = posting("application/json", { schema: { properties: { pin: { format: "password" } } } });
    expect((await execute(api, 'op -d {"pin":"hunter2"} --dry-run')).stdout).toMatch(/\n\n\*\*\*\n$/);
  });

  test("any other type goes as it is", async () => {
    const request = await requestFor(posting("*/*", { schema: { $ref: "other.yaml" } }), "op -d <a/>");
    expect([request.headers.get("content-type"), await request.text()]).toEqual(["application/octet-stream", "<a/>"]);
  });
});

describe("security", () => {
  const securitySchemes = {
    oauth: { type: "oauth2" },
    basicAuth: { type: "http", scheme: "Basic" },
    api_key: { type: "apiKey", in: "query", name: "k" },
    session: { type: "apiKey", in: "cookie", name: "sid" },
    cert: { type: "mutualTLS" },
    far: { $ref: "other.yaml" },
  };
  const secured = (security) => single({ security }, { components: { securitySchemes }, security: [{ oauth: [] }] });

  test.each([
    [undefined, "--auth-oauth t", "/x", { authorization: "Bearer t" }],
    [[], "--auth-oauth t", "/x", { authorization: "Bearer t" }],
    [[{}, { oauth: [] }], "", "/x", {}],
    [[{}, { basicAuth: [] }], "--auth-basic a:b", "/x", { authorization: "Basic YTpi" }],
    [
      [{ cert: [] }, { oauth: [] }, { api_key: [], session: [] }],
      "--auth-api-key a&b --auth-session s=",
      "/x?k=a%26b",
      { cookie: "sid=s=" },
    ],
  ])("%j with %j", async (security, words, path, headers) => {
    const { sent, fetch } = mockFetch();
    await execute(secured(security), `op ${words}`, { fetch });
    expect([sent[0].url, Object.fromEntries(sent[0].headers)]).toEqual([`https://api.test${path}`, headers]);
  });

  test("a credential on the line beats an earlier alternative from the environment", async () => {
    const { sent, fetch } = mockFetch();
    const settings = { fetch, client: { baseUrl: "https://api.test", envPrefix: "APP" }, env: { APP_AUTH_OAUTH: "t" } };
    await execute(secured([{ oauth: [] }, { basicAuth: [] }]), "op --auth-basic a:b", settings);
    expect(sent[0].headers.get("authorization")).toBe("Basic YTpi");
  });

  test("a parameter that a scheme gives is left out, and Authorization without a scheme is kept", async () => {
    const parameters = [query("k", {}, { required: true }), { name: "Authorization", in: "header" }];
    const longs = (security) =>
      finish(single({ parameters, security }, { components: { securitySchemes } })).config.subcommands[0].options.map(
        ({ long }) => long,
      );
    expect([longs([{ api_key: [] }]), longs([])]).toEqual([[], ["query-k", "header-authorization"]]);
  });

  test("says how to give what is missing, and takes providers by the scheme's name", async () => {
    const client = { baseUrl: "https://api.test", envPrefix: "APP" };
    expect((await execute(secured(undefined), "op", { client })).stderr).toContain(
      "Give --auth-oauth (or set APP_AUTH_OAUTH).",
    );
    expect(
      (await requestFor(secured(undefined), "op", { auth: { oauth: () => "t" } })).headers.get("authorization"),
    ).toBe("Bearer t");
  });
});

test("the document's server is the default, and an operation's own replaces it", async () => {
  const servers = [{ url: "https://{zone}.api.test/v1", variables: { zone: { default: "eu" } } }];
  const api = load(
    {
      "/a": { get: {} },
      "/c": { servers: [{ url: "/v2" }], get: {} },
      "/b": { get: { servers: [{ url: "https://files.test" }], deprecated: true } },
    },
    { servers },
  );
  const target = async (line) => (await execute(api, `${line} --dry-run`, { client: {} })).stdout.trim();
  expect([await target("get-a"), await target("get-b")]).toEqual([
    "GET https://eu.api.test/v1/a",
    "GET https://files.test/b",
  ]);
  expect(await target("get-c")).toBe("GET https://eu.api.test/v2/c");
  expect(await target("get-b --base-url https://own.test")).toBe("GET https://own.test/b");
  expect(message(finish(Http.client(single({}, { servers: [{ url: "/v1" }] }))), "op")).toContain(
    "--base-url is required",
  );
});

test.each([
  [{ parameters: [{ $ref: "https://example.com/a.json#/p" }] }, "outside the document"],
  [{ parameters: [{ $ref: "#/paths/~1x/get/parameters/0" }] }, "leads nowhere, or only to itself"],
  [{ parameters: [query("a", ref("Absent"))] }, "leads nowhere"],
  [{ parameters: [{ name: "a", in: "body" }] }, "no known location"],
  [{ parameters: [{ name: "a b", in: "header" }] }, "not a valid name"],
  [{ parameters: [query("a", {}, { style: "matrix" })] }, 'has the style "matrix"'],
  [{ parameters: [query("a", { items: list }, { required: true })] }, "a list of lists"],
  [{ requestBody: { required: true, content: { "application/json": {} } } }, "cannot have a body"],
  [{ security: [{ cert: [] }] }, "its security (cert) cannot be provided"],
])("an operation that cannot be supported is named, and the others work (%#)", (operation, reason) => {
  const api = load({ "/x": { get: { operationId: "oddOne", ...operation }, put: {} } });
  expect(api.unsupported).toEqual([{ operation: "oddOne", reason: expect.stringContaining(reason) }]);
  expect(message(finish(api), "odd-one 1 --a")).toContain(reason);
  expect(data(finish(api), "put-x").method).toBe("PUT");
});

test("so are a method, a path and a path item that cannot be", () => {
  const api = load({ "/a": { trace: {} }, "/{b": { get: {} }, "/c": { $ref: "c.yaml" } });
  expect(api.unsupported.map(({ operation }) => operation)).toEqual(["TRACE /a", "GET /{b", "/c"]);
  expect(() => Http.fromOpenApi({ swagger: "2.0" })).toThrow("Swagger 2");
  expect(() => load({})).toThrow("no operations");
});

test("any names and any schemas give a valid definition", () => {
  const name = fc.oneof(
    fc.string({ unit: "grapheme", maxLength: 3 }),
    fc.constantFrom("a", "A", "h", "1", "data", "a-2", "__proto__", "query-a"),
  );
  const keyword = fc.constantFrom(
    "type",
    "enum",
    "default",
    "items",
    "minimum",
    "minItems",
    "maxItems",
    "allOf",
    "oneOf",
    "const",
    "format",
  );
  const schema = fc.dictionary(
    keyword,
    fc.oneof(
      fc.constantFrom("array", "object", "integer", "number", "boolean", 0, 2, -1),
      fc.jsonValue({ maxDepth: 1 }),
    ),
  );
  const parameter = fc.record({
    name,
    in: fc.constantFrom("query", "header", "cookie", "path"),
    required: fc.boolean(),
    schema,
  });
  const operation = fc.record({
    operationId: name,
    tags: fc.array(name, { maxLength: 1 }),
    parameters: fc.array(parameter, { maxLength: 5 }),
  });
  fc.assert(
    fc.property(fc.array(fc.tuple(name, operation), { minLength: 1, maxLength: 4 }), (operations) => {
      const api = load(Object.fromEntries(operations.map(([capture, get]) => [`/{${capture}}`, { get }])));
      expect(Cli.finish(Http.client(api), { name: "app", version: "1" }).error).toBeUndefined();
    }),
    { seed: 5, numRuns: 1500 },
  );
});
