import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { join } from "node:path";
import { afterAll, describe, expect, test, vi } from "vitest";
import { stringify } from "yaml";
import { root, scratch } from "../../support/scratch.js";
import { startServer } from "../server.js";

const folder = scratch();
const [server, other, closed] = await Promise.all([startServer(), startServer(), startServer()]);
await closed.close();
afterAll(() => Promise.all([server.close(), other.close()]));

folder.install("shop", join(root, "test/http/shop.ts"));
folder.install("openapi", join(root, "examples/openapi.ts"));
folder.write("api.json", JSON.stringify(server.document));
folder.write("api.yaml", stringify(server.document));
folder.write("user.json", Buffer.from('\ufeff{"name":"Zoë"}\r\n', "utf16le"));
const blob = Buffer.alloc(3_000_000, "\xff\0a", "latin1");
folder.write("blob", blob);

const SECRETS = { OPENAPI_AUTH_BEARER: "hunter2", OPENAPI_AUTH_BASIC: "ada:hunter2", OPENAPI_AUTH_KEY: "hunter2" };

function start(command, env = {}) {
  server.requests.length = 0;
  const child = spawn("bash", ["-o", "pipefail", "-c", command], {
    cwd: folder.dir,
    env: { ...folder.env, OPENAPI_BASE_URL: server.url, ...env },
  });
  const seen = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) {
    child[name].setEncoding("utf8").on("data", (chunk) => {
      seen[name] += chunk;
    });
  }
  return { seen, done: once(child, "close").then(([status]) => ({ status, ...seen })) };
}

describe.each(["shop", "openapi api.json"])("%s", (program) => {
  const run = (line, env?) =>
    start(line.includes("APP") ? line.replace("APP", program) : `${program} ${line}`, env).done;
  const sha256 = createHash("sha256").update(blob).digest("hex");

  test.each([
    ["users get 7 --header-x-trace t1", { params: { id: 7 }, trace: "t1" }],
    [
      "users list --role admin --page-size 5 --active --tag 'a&b' --tag 'c d'",
      { query: { role: "admin", pageSize: 5, active: true, tag: ["a&b", "c d"] } },
    ],
    ["note 'a/b?c#d%2e'", { params: { name: "a/b?c#d%2e" } }],
    [`users create -d '{"name":"Ada"}'`, { body: { name: "Ada" } }],
    ["users create -d @user.json", { body: { name: "Zoë" } }],
    [`echo '{"name":"Ada"}' | APP users create -d -`, { body: { name: "Ada" } }],
    [`login -d '{"user":"a&b=c"}'`, { body: { user: "a&b=c" } }],
    ["upload -d @blob", { sha256 }],
    ["cat blob | APP upload -d -", { sha256 }],
    ["bearer", { credential: "Bearer hunter2" }],
    ["basic", { credential: `Basic ${btoa("ada:hunter2")}` }],
    ["key", { credential: "hunter2" }],
    ["moved --to /key", { credential: "hunter2" }],
  ])("%s", async (line, expected) => {
    const { status, stdout, stderr } = await run(line, SECRETS);
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    expect(JSON.parse(stdout)).toMatchObject(expected);
  });

  test("sends only what was given, and credentials only where they are needed", async () => {
    await run("users list --role guest", SECRETS);
    expect(server.requests[0].url).toBe("/users?role=guest");
    expect(JSON.stringify(server.requests)).not.toContain("hunter2");
  });

  test.each([
    ["users list", "--role is required"],
    ["users list --role amdin", "Did you mean admin?"],
    ["users list --role admin --page-size 51", "50"],
    ["users get x", "whole number"],
    ["note ..", 'cannot be empty, "." or ".."'],
    ["note ''", 'cannot be empty, "." or ".."'],
    ["users get 1 --header-x-trace $'a\\r\\nb: c'", "cannot hold a line break"],
    ["users create -d '{name}'", "Syntax error"],
    ["users create -d @nowhere", "it does not exist"],
    ["printf '{\\n,' | APP users create -d -", "Standard input:2: Syntax error"],
    ["bearer", "needs credentials"],
    ["slow --timeout soon --base-url http://ada:hunter2@127.0.0.1", "http://***@127.0.0.1"],
  ])("%s is refused, and nothing is sent", async (line, text) => {
    expect(await run(line)).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(text) });
    expect(server.requests).toEqual([]);
  });

  test.each([
    ["status 404", 4, '{"said":404}', "/status/404 was answered with 404 Not Found."],
    ["status 500", 5, '{"said":500}', "500 Internal Server Error"],
    ["status 300", 3, '{"said":300}', "300"],
    ["slow --timeout 0.3", 7, "", "/slow did not finish within 300ms."],
    ["feed --timeout 2s", 7, "first\n", "did not finish within 2s."],
    [`key --base-url ${closed.url}`, 6, "", "/key failed: the connection was refused."],
  ])("%s ends with its own exit code", async (line, status, stdout, text) => {
    const result = await run(line, SECRETS);
    expect(result).toEqual({ status, stdout, stderr: expect.stringContaining(text) });
    expect(result.stderr).toMatch(/^Error: .*\n$/);
  });

  test("a response is printed as it comes, and one that breaks off is a failure", async () => {
    const { seen, done } = start(`${program} feed`);
    await vi.waitFor(() => expect(seen.stdout).toBe("first\n"), 20_000);
    server.feed.stream.write("second\n");
    await vi.waitFor(() => expect(seen.stdout).toBe("first\nsecond\n"), 20_000);
    server.feed.stream.destroy();
    expect(await done).toMatchObject({
      status: 6,
      stderr: expect.stringContaining("closed before the response was complete"),
    });
  });

  test("a reader that leaves ends it quietly", async () => {
    const { seen, done } = start(`${program} feed | head -n 1`);
    await vi.waitFor(() => expect(seen.stdout).toBe("first\n"), 20_000);
    server.feed.stream.end(blob);
    expect(await done).toEqual({ status: 0, stdout: "first\n", stderr: "" });
  });

  test("a dry run and help show no credential, and send nothing", async () => {
    expect((await run("key --dry-run", SECRETS)).stdout).toBe(`GET ${server.url}/key\nx-key: ***\n`);
    const help = (await run("users --help", SECRETS)).stdout;
    expect(help).toMatch(/get +Show a user\./);
    expect(help).not.toContain("hunter2");
    expect(server.requests).toEqual([]);
  });

  test("a credential does not follow a redirect to another origin", async () => {
    expect(await run(`moved --to ${other.url}/key`, SECRETS)).toMatchObject({ status: 0, stdout: "{}" });
    expect(server.requests[0].headers["x-key"]).toBe("hunter2");
  });
});

test("the example reads YAML, takes credentials as options, and names a file that is no document", async () => {
  expect((await start("openapi api.yaml bearer --auth-bearer t").done).stdout).toBe('{"credential":"Bearer t"}');
  expect(await start("openapi user.json --help").done).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^Error: user.json: .*not OpenAPI/),
  });
});
