// What 1.1.0 added to HTTP clients. No request leaves the process.
import assert from "node:assert/strict";
import { Cli, Opt } from "weaver-ts";
import { type BodyField, type ExecuteSettings, Http, type HttpJob, type OpenApiBuilder } from "weaver-ts/http";
import { z } from "zod";
import { parse, Sink, words } from "./support.js";

const baseUrl = "https://api.example.com";

async function execute(job: HttpJob, ...replies: Response[]) {
  const requests: Request[] = [];
  const [output, errorOutput] = [new Sink(), new Sink()];
  const fetch: ExecuteSettings["fetch"] = async (url, init) => {
    requests.push(new Request(url, init));
    return replies.shift() ?? Response.json({});
  };
  const exitCode = await Http.execute(job, { fetch, output, errorOutput });
  return { exitCode, requests, request: requests[0], stdout: output.text, stderr: errorOutput.text };
}

const pet = z.object({ name: z.string(), age: z.int(), tags: z.array(z.string()), owner: z.object({ id: z.int() }) });
const invitation = Cli.weave({ name: Opt.str({ long: "name" }), admin: Opt.flag({ long: "admin" }) });
const typed = Http.client(
  Http.api({
    list: Http.get("/pets"),
    add: Http.post("/pets", { body: pet }),
    note: Http.post("/notes", { body: "json" }),
    invite: Http.post("/teams/{team}", { body: invitation }),
  }),
  { baseUrl },
);

const added = await execute(parse(typed, "add -F name=Rex --field age=3 -F tags=big -F tags=calm -F owner.id=7"));
assert.deepEqual(await added.request.json(), { name: "Rex", age: 3, tags: ["big", "calm"], owner: { id: 7 } });
const note = parse(typed, 'note -d {"a":1,"b":2} -F b:=[] -F text=@files/note.txt');
const fields: readonly BodyField[] = note.call.body?.fields ?? [];
assert.deepEqual(
  fields.map(({ key, kind, value }) => [key, kind, value]),
  [
    [["b"], "json", "[]"],
    [["text"], "file", "files/note.txt"],
  ],
);
assert.deepEqual(await (await execute(note)).request.json(), { a: 1, b: [], text: "Feed Rex." });
const invited = (await execute(parse(typed, "invite red --name Ada --admin"))).request;
assert.deepEqual([invited.url, await invited.json()], [`${baseUrl}/teams/red`, { name: "Ada", admin: true }]);

const job = parse(typed, "list -H X-Stage:2 --header Authorization:tiger99 -i --verbose");
assert.deepEqual([job.include, job.verbose, job.headers?.().length], [true, true, 2]);
const shown = await execute(job, Response.json([1], { headers: { "x-left": "9" } }));
assert.deepEqual([shown.request.headers.get("x-stage"), shown.request.headers.get("authorization")], ["2", "tiger99"]);
assert.match(shown.stdout, /200.*x-left: 9.*\[1\]/s);
assert.deepEqual([shown.stderr.includes(`${baseUrl}/pets`), shown.stderr.includes("tiger99")], [true, false]);

const paging = parse(typed, "list --paginate --retry 1");
assert.deepEqual([paging.paginate, paging.retry], [true, 1]);
const paged = await execute(
  paging,
  Response.json([1, 2], { headers: { link: `<${baseUrl}/pets?page=2>; rel="next"` } }),
  new Response(null, { status: 429, headers: { "retry-after": "0" } }),
  Response.json([3]),
);
assert.deepEqual(
  [paged.exitCode, JSON.parse(paged.stdout), paged.requests.map(({ url }) => url.slice(baseUrl.length))],
  [0, [1, 2, 3], ["/pets", "/pets?page=2", "/pets?page=2"]],
);

const properties = { name: { type: "string" }, age: { type: "integer" } };
const content = {
  "application/json": { schema: { properties } },
  "application/x-www-form-urlencoded": { schema: { properties } },
  "multipart/form-data": { schema: { properties: { ...properties, photo: { type: "string", format: "binary" } } } },
};
const api: OpenApiBuilder = Http.fromOpenApi({
  openapi: "3.2.0",
  paths: {
    "/pets": {
      post: { operationId: "pets/add", tags: ["pets"], requestBody: { required: true, content } },
      query: {
        operationId: "pets/find",
        tags: ["pets"],
        responses: { 200: { content: { "application/json": {} } } },
      },
      additionalOperations: { PURGE: { operationId: "pets/purge", tags: ["pets"] } },
    },
  },
});
const described = Http.client(api, { baseUrl, envPrefix: "PETS" });
const send = async (line: string, env = {}) => (await execute(parse(described, line, {}, env))).request;

for (const name of ["add", "pets-add"]) {
  assert.deepEqual(await (await send(`pets ${name} -F name=Rex -F age=3`)).json(), { name: "Rex", age: 3 });
}
assert.equal(Cli.parseOrExit(Cli.finish(api, { name: "app" }), words("pets find")).endpoint, "pets.pets-find");
const form = await send("pets add -F name=Rex -F age=3 --content-type application/x-www-form-urlencoded");
assert.equal(await form.text(), "name=Rex&age=3");
const upload = await send("pets add -F name=Rex -F photo=@files/note.txt");
assert.match(upload.headers.get("content-type") ?? "", /^multipart\/form-data/);
assert.match(await upload.text(), /name="photo"; filename="note\.txt".*Feed Rex\./s);
const found = await send("pets find --auth-token one");
assert.deepEqual(
  [found.method, found.headers.get("accept"), found.headers.get("authorization")],
  ["QUERY", "application/json", "Bearer one"],
);
const purged = await send("pets purge", { PETS_AUTH_TOKEN: "two" });
assert.deepEqual([purged.method, purged.headers.get("authorization")], ["PURGE", "Bearer two"]);
