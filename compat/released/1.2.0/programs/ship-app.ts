// A program for `signals.ts` to start. It tells on stderr what it has done.
import { once } from "node:events";
import { writeSync } from "node:fs";
import { text } from "node:stream/consumers";
import { setImmediate, setTimeout } from "node:timers/promises";
import { Cli } from "weaver-ts";
import { App, type HandlerSettings } from "weaver-ts/app";

const tell = (word: string) => writeSync(2, `${word}\n`);
const app = App.create({ grace: Number(process.env.GRACE), context: () => ({}), cleanup: () => tell("cleaned") });
const command = (name: string, settings: HandlerSettings<unknown, unknown, unknown>) =>
  app.command(Cli.weave(), { name, ...settings });

/** Says that it is ready, and keeps the process alive until the event has come. */
async function until(event: Promise<unknown>): Promise<void> {
  const alive = setInterval(() => {}, 1000);
  tell("ready");
  await event;
  clearInterval(alive);
}

const slow = command("slow", {
  async run(_, { signal }) {
    await until(once(signal, "abort"));
    // Longer than the grace that is given unless one is set.
    await setTimeout(3200);
    tell("saved");
  },
});
const stuck = command("stuck", {
  async run(_, { signal }) {
    await until(once(signal, "abort"));
    await setTimeout(30_000);
    tell("saved");
  },
});
const listens = command("listens", {
  async run() {
    await until(once(process, "SIGTERM"));
    await setTimeout(20);
    tell("saved");
  },
});
const edit = command("edit", {
  signals: false,
  async run() {
    await until(once(process, "SIGINT"));
    tell("saved");
  },
});
const migrate = command("migrate", {
  closedPipe: "finish",
  async run(_, { stdin, stdout, signal }) {
    await until(text(stdin));
    for (let step = 0; step < 20; step++) {
      stdout.write(`Step ${step}\n`);
      await setImmediate();
    }
    if (!signal.aborted) tell("saved");
    process.exitCode = 7;
  },
});
await app.finish([slow, stuck, listens, edit, migrate], { name: "work" }).main();
