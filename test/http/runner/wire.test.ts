import Fastify from "fastify";
import { afterAll, beforeEach, describe, expect, test } from "vitest";
import { Cli, Opt, SubCmd, Value } from "weaver-ts";
import { Http } from "weaver-ts/http";
import { data, finish, message } from "../../support/parse.js";
import { execute } from "../mock.js";

/** What the servers were sent, and how they answer, in turn. */
const seen = [];
const script = [];
async function start() {
  const app = Fastify({ forceCloseConnections: true });
  app.all("/*", ({ method, url, headers, body }, reply) => {
    seen.push({ method, url, headers, body });
    (script.shift() ?? answer(200, {}, "ok"))(reply);
  });
  afterAll(() => app.close());
  return app.listen({ host: "127.0.0.1", port: 0 });
}
const [home, away] = await Promise.all([start(), start()]);
beforeEach(() => {
  seen.length = script.length = 0;
});

const answer =
  (status, headers = {}, body?) =>
  (reply) =>
    reply.code(status).headers(headers).send(body);
const JSON_TYPE = { "content-type": "application/json" };
const page = (body, next?) => answer(200, { ...JSON_TYPE, ...(next && { link: `<${next}>; rel="next"` }) }, body);
const busy = (status, after = "0") => answer(status, { "retry-after": after });
const hangUp = (reply) => reply.hijack().raw.destroy();
const cutOff = (reply) => reply.hijack().raw.write("part", () => reply.raw.destroy());
const cutOffPage = (reply) => {
  reply.raw.writeHead(200, JSON_TYPE);
  cutOff(reply);
};

const requestBody = { content: { "application/json": {} } };
const apiWith = (securitySchemes = {}, get = {}) =>
  Http.fromOpenApi({
    openapi: "3.1.0",
    components: { securitySchemes },
    paths: {
      "/x": {
        get: { operationId: "get", ...get },
        head: { operationId: "head" },
        post: { operationId: "post", requestBody },
      },
    },
  });
const plain = apiWith();
const SCHEMES = {
  bearer: { type: "http", scheme: "bearer" },
  pass: { type: "apiKey", in: "header", name: "X-Pass" },
  query: { type: "apiKey", in: "query", name: "k" },
  jar: { type: "apiKey", in: "cookie", name: "c" },
};
const keyed = apiWith(SCHEMES);

function run(line, answers = [], { api = plain, ...settings } = {}) {
  script.push(...answers);
  return execute(api, line, { fetch: undefined, client: { baseUrl: home, envPrefix: "APP" }, ...settings });
}

describe("--header", () => {
  test("is sent, and a repeated name is joined", async () => {
    await run(["get", "-H", "X-A: 1", "-H", "x-a:2", "-H", "Cookie: a=1", "-H", "Cookie: b=2", "-H", "Accept: a/b"]);
    expect(seen[0].headers).toMatchObject({ "x-a": "1, 2", cookie: "a=1; b=2", accept: "a/b" });
  });

  test.each(["Authorization hunter2", ": hunter2", "A b: hunter2", "A: hunter2\r\nB: c", "Host: hunter2"])(
    "%j is refused unseen",
    (header) => {
      const said = message(finish(Http.client(plain, { baseUrl: home })), ["get", "-H", header]);
      expect(said).toMatch(/a name, a colon|fetch sets/);
      expect(said).not.toContain("hunter2");
    },
  );

  test.each(["Authorization", "X-Pass", "X-Api-Key", "X-Auth", "Cookie"])("%s is masked", async (name) => {
    const { stdout } = await run(["get", "-H", `${name}: hunter2`, "--dry-run"], [], { api: keyed });
    expect(stdout).toContain(`${name.toLowerCase()}: ***`);
  });

  test("cannot take the boundary from a multipart body", async () => {
    const api = Http.api({ up: Http.post("/x", { body: { contentType: "multipart/form-data" } }) });
    expect(await run(["up", "-d", '{"a":"1"}', "-H", "Content-Type: a/b"], [], { api })).toMatchObject({ code: 2 });
  });
});

describe("credentials", () => {
  const needing = (...security) => apiWith(SCHEMES, { security });
  test.each([
    [plain, "--auth-token t", {}, { authorization: "Bearer t" }],
    [plain, "", { APP_AUTH_TOKEN: "t" }, { authorization: "Bearer t" }],
    [keyed, "", { APP_AUTH_PASS: "t" }, { "x-pass": "t" }],
    [needing({ bearer: [] }), "--auth-bearer t --auth-pass p", {}, { authorization: "Bearer t", "x-pass": "p" }],
    [needing({ bearer: [] }), "-H Authorization:mine", {}, { authorization: "mine" }],
    [needing({ bearer: [] }), "--auth-bearer t", { APP_AUTH_PASS: "p" }, { authorization: "Bearer t" }],
    [needing({ bearer: [] }), "", { APP_AUTH_BEARER: "t" }, { authorization: "Bearer t" }],
    [needing(), "", { APP_AUTH_BEARER: "t" }, {}],
  ])("case %#", async (api, words, env, sent) => {
    await run(`get ${words}`, [], { api, env });
    const { authorization, "x-pass": pass } = seen[0].headers;
    expect({ authorization, "x-pass": pass }).toEqual(sent);
  });

  const http = (scheme) => ({ type: "http", scheme });
  test.each([
    ["--auth-token t", "Token t"],
    ["--auth-bearer b", "Bearer b"],
    ["--auth-token t --auth-bearer b", "Token t"],
  ])("an http scheme with a word of its own: %s", async (words, sent) => {
    const api = apiWith({ token: http("Token"), bearer: http("bearer") }, { security: [{ token: [] }] });
    await run(`get ${words}`, [], { api });
    expect(seen[0].headers.authorization).toBe(sent);
  });

  test("such a scheme takes no name from a standard one", async () => {
    await run("get --auth-token t", [], { api: apiWith({ token: http("Token"), tokenAuth: http("bearer") }) });
    expect(seen[0].headers.authorization).toBe("Bearer t");
  });

  test.each(["Digest", "AWS4-HMAC-SHA256", "two words"])("no token stands for %s", (scheme) => {
    const api = apiWith({ s: http(scheme) }, { security: [{ s: [] }] });
    expect(api.unsupported).toMatchObject([{ reason: expect.stringContaining("security") }]);
  });

  test("a scheme named like a member of every object has no provider", async () => {
    await run("get", [], { api: apiWith({ toString: http("bearer") }) });
    expect(seen[0].headers.authorization).toBeUndefined();
  });

  test("a program can provide the token of a document without schemes", async () => {
    await run("get", [], { auth: { token: () => "t" } });
    expect(seen[0].headers.authorization).toBe("Bearer t");
  });
});

describe("giving way", () => {
  const client = Http.client(Http.api({ get: Http.get("/x") }), { baseUrl: home });
  const own = Cli.weave({ host: Opt.maybeStr({ short: "H" }), loud: Opt.flag({ long: "verbose" }) });
  const below = SubCmd.required([SubCmd.finish(client, { name: "api", mapper: (job) => job })]);
  test.each([
    ["beside", client, "get"],
    ["above", below, "api get"],
  ])("to a program's options %s it", (_, builder, path) => {
    const cli = finish(Cli.combine(own, builder, (mine, job) => ({ mine, job })));
    const { mine, job } = data(cli, `${path} -H h --verbose --header a:b`);
    expect([mine, job.verbose, job.headers()]).toEqual([{ host: "h", loud: true }, false, [["a", "b"]]]);
    const help = cli.help(["app", ...path.split(" ")]);
    expect(help.match(/-H\b|--verbose|--header/g).sort()).toEqual(["--header", "--verbose", "-H"]);
  });

  test("to an operation's", async () => {
    const api = Http.api({ get: Http.get("/x", { query: { id: Opt.maybeStr({ short: "i" }) } }) });
    const { stdout } = await run("get -i 3 --include", [], { api });
    expect([seen[0].url, stdout.split("\n")[0]]).toEqual(["/x?id=3", "HTTP 200 OK"]);
  });

  test("to a program's -i and --retry", () => {
    const mine = Cli.weave({ ask: Opt.flag({ short: "i" }), retry: Opt.maybeStr({ long: "retry" }) });
    const cli = finish(Cli.combine(mine, client, (mine, job) => ({ mine, job })));
    expect(data(cli, "get -i --retry never")).toMatchObject({
      mine: { ask: true, retry: "never" },
      job: { include: false, retry: undefined },
    });
  });

  test.each(["header", "include", "verbose", "paginate", "retry", "auth-token"])(
    "to a document's parameter %s",
    async (name) => {
      const api = apiWith({}, { parameters: [{ name, in: "query", schema: { type: "string" } }] });
      expect(await run(`get --${name} x`, [], { api })).toEqual({ code: 0, stdout: "ok", stderr: "" });
      expect([seen[0].url, seen[0].headers.authorization]).toEqual([`/x?${name}=x`, undefined]);
    },
  );

  test("to a built-in flag", () => {
    expect(message(finish(client, { version: "1.2.3", versionFlag: { short: "i" } }), "-i")).toContain("1.2.3");
  });
});

describe("what is shown", () => {
  const latin1 = answer(200, { "content-type": "text/plain; charset=ISO-8859-1" }, Buffer.from("Zoë", "latin1"));
  test.each([
    ["get -i", answer(200, { "x-a": "1" }, "hi"), "stdout", /^HTTP 200 OK\n.*x-a: 1\n\nhi\n$/s],
    ["head", answer(200, { "x-a": "1" }), "stdout", /^HTTP 200 OK\n.*x-a: 1\n/s],
    ["post -d {}", answer(201, { location: "/x/7" }), "stderr", /^Location: \/x\/7\n$/],
    ["get", busy(429, "30"), "stderr", /429 Too Many Requests\. Retry after 30s\./],
    ["get", latin1, "stdout", /^Zoë\n$/],
    ["get", answer(200, { "content-type": "text/plain; charset=none" }, Buffer.from("ë")), "stdout", /^ë\n$/],
    ["get", page("[]", "/2"), "stderr", /Add --paginate/],
  ])("%s on a terminal (%#)", async (line, reply, stream, expected) => {
    expect((await run(line, [reply], { isTTY: true }))[stream]).toMatch(expected);
  });

  test("--verbose shows each step, and no credential", async () => {
    const moved = answer(302, { location: "/y?k=hunter2", "set-cookie": "s=hunter3" });
    const { stdout, stderr } = await run("get --verbose --auth-query hunter2 --auth-pass hunter4", [moved], {
      api: keyed,
    });
    expect(stderr).toMatch(
      /^> GET \S+\/x\?k=\*\*\*\n.*> x-pass: \*\*\*\n< HTTP 302.*> GET \S+\/y\?k=\*\*\*\n.*< HTTP 200/s,
    );
    expect([stdout, stderr.includes("hunter")]).toEqual(["ok", false]);
  });

  test.each([
    ['{"a":1}', '>\n> {"a":1}\n<'],
    ['{"password":"hunter2"}', ">\n> ***\n<"],
  ])("--verbose shows the body %s", async (body, shown) => {
    expect((await run(["post", "-d", body, "--verbose"])).stderr).toContain(shown);
  });
});

describe("redirects", () => {
  test("an endpoint's own headers stay behind, whatever their names", async () => {
    const api = Http.api({ get: Http.get("/x", { headers: { "X-Session": Value.str, "X-Trace": Value.str } }) });
    await run("get --header-x-session s --header-x-trace t", [answer(302, { location: away })], { api });
    expect(seen.map(({ headers }) => [headers["x-session"], headers["x-trace"]])).toEqual([
      ["s", "t"],
      [undefined, undefined],
    ]);
  });

  test.each([
    [301, "GET", undefined],
    [302, "GET", undefined],
    [307, "POST", {}],
    [308, "POST", {}],
  ])("after a %i a POST is a %s", async (status, method, body) => {
    await run("post -d {}", [answer(status, { location: "/y" })]);
    expect(seen[1]).toMatchObject({ method, url: "/y", body });
  });

  test("a 303 drops the body and its headers", async () => {
    await run("post -d {} -H Content-Language:en -H Content-Encoding:identity", [answer(303, { location: "/y" })]);
    expect(seen[1]).toMatchObject({ method: "GET", url: "/y", body: undefined });
    expect(Object.keys(seen[1].headers).filter((name) => name.startsWith("content-"))).toEqual([]);
  });

  test("only credentials stay behind, also on the way back", async () => {
    const hops = [answer(307, { location: `${away}/y?k=q&page=1` }), answer(307, { location: `${home}/z` })];
    await run("get --auth-jar 1 --auth-query q --auth-bearer t -H X-Pass:p -H Range:bytes=0-1", hops, { api: keyed });
    expect(seen.map(({ url }) => url)).toEqual(["/x?k=q", "/y?page=1", "/z"]);
    for (const { headers } of seen.slice(1)) {
      expect(["range", "cookie", "authorization", "x-pass"].filter((name) => name in headers)).toEqual(["range"]);
    }
  });
});

describe("--paginate", () => {
  const linked = answer(
    200,
    { ...JSON_TYPE, link: '</a,b>; title="x; rel=next"; rel=prev, </2>; REL="last next"' },
    "[1]",
  );
  test.each([
    [
      [page("[]", "/2"), page("[1.0]", "/3"), page("[ ]", "/4"), page("[12345678901234567890]")],
      "[1.0,12345678901234567890]\n",
    ],
    [[linked, page("[2]")], "[1,2]\n"],
    [[page("[1]", "/2"), answer(204)], "[1]\n"],
    [[page('{"a":1}', "/2"), page('{"a":2}')], '{"a":1}\n{"a":2}\n'],
    [[answer(200, { link: "</2>; rel=next" }, "a\n"), answer(200, {}, "b\n")], "a\nb\n"],
    [[page("[1]", "/2"), busy(503), page("[2]")], "[1,2]\n"],
  ])("joins pages (%#)", async (pages, stdout) => {
    expect(await run("get --paginate --retry 1", pages)).toMatchObject({ code: 0, stdout });
    expect(seen[1].url).toBe("/2");
  });

  test.each([
    [[page("[1]", `${away}/2`)], 6, "not at the same origin"],
    [[page("[1]", "/x")], 6, "read already"],
    [[page("[1]", "/2"), page("[2")], 6, "no JSON list"],
    [[page("[1]", "/2"), cutOffPage], 6, "closed before the response was complete"],
    [[page("[1]", "/2"), answer(500, {}, "no")], 5, "/2 was answered with 500"],
  ])("leaves the list open when it stops short (%#)", async (pages, code, why) => {
    expect(await run("get --paginate", pages)).toEqual({ code, stdout: "[1", stderr: expect.stringContaining(why) });
    expect(seen).toHaveLength(pages.length);
  });

  test("takes a key in the query to each page", async () => {
    await run("get --paginate --auth-query q", [page("[]", "?p=2"), page("[]", "?k=q&p=3"), page("[]")], {
      api: keyed,
    });
    expect(seen.map(({ url }) => url)).toEqual(["/x?k=q", "/x?p=2&k=q", "/x?k=q&p=3"]);
  });

  test.each([
    ['</2>; anchor="/a"; rel=next', ["/x"]],
    ['</2>; rel=next; ANCHOR="#part"', ["/x"]],
    ["</2>; rel=first; REL=next", ["/x"]],
    ["</2>; rel; rel=next", ["/x"]],
    ['</2>; rel=next; anchor="/a", </3>; rel=next', ["/x", "/3"]],
    ["</2>; rel=next; rel=last", ["/x", "/2"]],
    ['</2>; anchor="/x"; crossorigin; rel=next', ["/x", "/2"]],
    ['</2>; rel=next; anchor=""', ["/x", "/2"]],
  ])("reads the link %s as RFC 8288 does", async (link, urls) => {
    expect((await run("get --paginate", [answer(200, { link }, "a")])).code).toBe(0);
    expect(seen.map(({ url }) => url)).toEqual(urls);
  });

  test.each([
    ["text", answer(503, {}, "Back at\n\u001b[2Jnoon.\n"), /^Back at\n\\\w+\[2Jnoon\.\n.*\/3 was answered with 503/],
    ["nothing", answer(503), /^.*\/3 was answered with 503/],
    ["too much", answer(503, {}, "x".repeat(1e6)), /^x{10000}…\n.*503/],
    ["a part", (reply) => reply.raw.writeHead(503) && cutOff(reply), /\/3 was answered with 503/],
  ])("puts on stderr the body of a later page that fails with %s", async (_, failed, stderr) => {
    const outcome = await run("get --paginate", [page("[1]", "/2"), page("[2]", "/3"), failed]);
    expect(outcome).toEqual({ code: 5, stdout: "[1,2", stderr: expect.stringMatching(stderr) });
  });

  test.each([
    ["?k=red+fox%7E9&p=2", "/x?k=***&p=2"],
    ["?%6b=another&p=2", "/x?%6b=***&p=2"],
    ["/red+fox%7e9/2?back=%2Fx%3Fk%3Dred%2Bfox%257E9", "/***/2?back=***&k=***"],
  ])("masks a key that the server spells as in %s", async (link, shown) => {
    const line = ["get", "--paginate", "--verbose", "--auth-query", "red fox~9"];
    const { stderr } = await run(line, [page("[]", link), answer(500)], { api: keyed });
    expect(stderr).toContain(`${home}${shown} was answered with 500`);
    expect(stderr).not.toMatch(/fox|another/);
  });

  test("ends after 1000 pages", async () => {
    let count = 0;
    const fetch = async () => new Response(null, { headers: { link: `</${++count}>; rel=next` } });
    expect([(await run("get --paginate", [], { fetch })).code, count]).toEqual([6, 1000]);
  });

  test("sends no POST", async () => {
    expect([(await run("post -d {} --paginate")).code, seen]).toEqual([2, []]);
  });
});

describe("--retry", () => {
  test.each([
    ["get --retry 4", [busy(429), busy(502), busy(503), busy(504)], 0, "GET GET GET GET GET"],
    ["get --retry 1", [busy(503), busy(503)], 5, "GET GET"],
    ["get --retry 1", [hangUp], 0, "GET GET"],
    ["get --retry 1", [busy(503, "Sun, 06 Nov 1994 08:49:37 GMT")], 0, "GET GET"],
    ["get --retry 1", [busy(500)], 5, "GET"],
    ["get --retry 1", [busy(429, "3600")], 4, "GET"],
    ["get --retry 1 --timeout 50", [busy(429, "60")], 4, "GET"],
    ["get --retry 1", [cutOff], 6, "GET"],
    ["get", [busy(429)], 4, "GET"],
    ["post -d {} --retry 1", [busy(429)], 0, "POST POST"],
    ["post -d {} --retry 1", [busy(503)], 5, "POST"],
    ["post -d {} --retry 1", [hangUp], 6, "POST"],
    ["post -d {} --retry 1", [answer(303, { location: "/y" }), busy(429)], 0, "POST GET GET"],
  ])("%s (%#)", async (line, answers, code, methods) => {
    expect([(await run(line, answers)).code, seen.map(({ method }) => method).join(" ")]).toEqual([code, methods]);
  });

  test.each(["11", "x", "1.5"])("refuses %s", (count) => {
    expect(message(finish(Http.client(plain, { baseUrl: home })), `get --retry ${count}`)).toContain("from 0 to 10");
  });
});

describe("--timeout", () => {
  test("ends a silent exchange", async () => {
    expect((await run("get --timeout 50ms", [() => {}])).code).toBe(7);
  });

  test("ends a body that stalls, and does not try again", async () => {
    const stalled = (reply) => reply.hijack().raw.write("part");
    expect((await run("get --timeout 500ms --retry 1", [stalled])).code).toBe(7);
    expect(seen.length).toBeLessThan(2);
  });

  test("outlasts the limit that fetch has of its own", async () => {
    await run("get");
    const shared = Symbol.for("undici.globalDispatcher.1");
    const usual = globalThis[shared];
    globalThis[shared] = new usual.constructor({ headersTimeout: 1 });
    try {
      expect((await run("get", [() => {}])).stderr).toContain("the server was silent");
      const slow = (reply) => setTimeout(() => reply.send("late"), 2000);
      expect(await run("get --timeout 10m", [slow])).toMatchObject({ code: 0, stdout: "late" });
    } finally {
      globalThis[shared] = usual;
    }
  });
});
