import { spawn } from "node:child_process";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { root, scratch } from "../support/scratch.js";

const folder = scratch();

test("the server launcher takes a setting from each source, says which, and serves", async () => {
  folder.install("serve", join(root, "examples/serve.ts"));
  folder.write("dev.args", "# Development\n--greeting 'Good day'\n");
  folder.write("serve.json", '{ "keepAlive": "1m" }');
  const server = spawn("serve", ["--port", "0", "@dev.args"], {
    cwd: folder.dir,
    env: { ...folder.env, SERVE_HOST: "127.0.0.1" },
  });
  onTestFinished(() => server.kill());
  let printed = "";
  server.stdout.on("data", (chunk) => {
    printed += chunk;
  });
  await vi.waitFor(() => expect(printed).toContain("Listening"), 20_000);

  expect(printed).toContain(`host = "127.0.0.1" (Environment variable SERVE_HOST)
port = 0 (the command line)
greeting = "Good day" (dev.args:2)
keepAlive = 60000 (serve.json, key "keepAlive")
maxClients = 100 (the default)
`);
  const response = await fetch(`http://127.0.0.1:${printed.match(/on port (\d+)/)[1]}`);
  expect(await response.text()).toBe("Good day\n");
});
