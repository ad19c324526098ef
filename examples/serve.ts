import { createServer } from "node:http";
import { join } from "node:path";
import { Cli, Opt, Value } from "weaver-ts";
import { argFiles, configFile, xdg } from "weaver-ts/node";

const settings = Cli.weave({
  host: Cli.withOrigin(Opt.str({ long: "host", env: "SERVE_HOST", help: "Where to listen.", default: "127.0.0.1" })),
  port: Cli.withOrigin(
    Opt.u16({ short: "p", long: "port", env: "SERVE_PORT", help: "0 picks a free one.", default: 8080 }),
  ),
  greeting: Cli.withOrigin(Opt.str({ long: "greeting", help: "What every request gets.", default: "Hello" })),
  keepAlive: Cli.withOrigin(
    Opt.single({ long: "keep-alive", help: "How long an idle client stays.", parser: Value.duration, default: 5000 }),
  ),
  maxClients: Cli.withOrigin(Opt.u32({ long: "max-clients", help: "How many may connect at once.", default: 100 })),
});

const cli = Cli.finish(
  Cli.weave({ settings, dryRun: Opt.flag({ short: "n", long: "dry-run", help: "Only print the settings." }) }),
  {
    name: "serve",
    description: "Start a web server, and say where each setting came from.",
    plugins: [
      argFiles(),
      configFile({ option: "config", search: ["serve.json", join(xdg("serve").config, "config.json")] }),
    ],
  },
);

const parsed = Cli.parseOrExit(cli);
for (const [name, { value, source, origin }] of Object.entries(parsed.settings)) {
  console.log(
    `${name} = ${JSON.stringify(value)} (${origin ?? (source === "args" ? "the command line" : "the default")})`,
  );
}

if (!parsed.dryRun) {
  const { host, port, greeting, keepAlive, maxClients } = parsed.settings;
  const server = createServer({ keepAliveTimeout: keepAlive.value }, (_, response) => {
    response.setHeader("content-type", "text/plain; charset=utf-8").end(`${greeting.value}\n`);
  });
  server.maxConnections = maxClients.value;
  server.on("error", (error) => {
    console.error(`serve: ${error.message}`);
    process.exitCode = 1;
  });
  server.listen(port.value, host.value, () => {
    const address = server.address();
    console.log(`Listening on port ${typeof address === "object" ? address?.port : address}.`);
  });
}
