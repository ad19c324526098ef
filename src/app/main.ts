// A command as the whole process: its streams and its exit code.
import { type Arg, Cli, type CliParser } from "../index.js";
import { keep, notWritten } from "../inside.js";
import { stop } from "./ending/machine.js";
import { outlastReader } from "./ending/outlast.js";
import { isClosedPipe, supervise } from "./ending/supervise.js";
import { CliError } from "./error.js";
import type { Job } from "./execute.js";
import { report } from "./report.js";

/** The line that `main` last ran for a parser. A server that a command starts takes its globals from it. */
export const mainLines: WeakMap<object, { readonly args: readonly Arg[] | undefined; readonly job: Job }> =
  new WeakMap();

export async function main(cli: CliParser<Job>, args: readonly Arg[] | undefined): Promise<void> {
  const run = (job: Job): Promise<number> => {
    mainLines.set(cli, { args, job });
    return runJob(cli, job);
  };
  const exitCode = await Cli.run(cli, run, args).catch((error: unknown) =>
    report([error], cli, { path: [cli.config.name] }, process),
  );
  // Exiting here would cut off queued output, and a server that the handler has left running.
  if (exitCode !== 0) process.exitCode = exitCode;
}

async function runJob(cli: CliParser<Job>, job: Job): Promise<number> {
  const outlasts = job.settings.closedPipe === "finish";
  let running = true;
  let broken = false;
  const onWriteError = (error: Error): void => {
    if (broken || (outlasts && isClosedPipe(error))) return;
    broken = true;
    const failures = isClosedPipe(error) ? [] : [new CliError(keep(() => notWritten(error.message)))];
    stop("output", report(failures, cli, job, streams));
  };
  const watched = (stream: NodeJS.WriteStream, listener: (error: Error) => void): NodeJS.WriteStream =>
    stream.listeners("error").includes(listener) ? stream : stream.on("error", listener);
  const streams = {
    env: process.env,
    get stdin() {
      return process.stdin;
    },
    get stdout() {
      return watched(process.stdout, onWriteError);
    },
    get stderr() {
      return watched(process.stderr, ignore);
    },
  };

  if (outlasts) for (const stream of [streams.stdout, streams.stderr]) outlastReader(stream);
  // A handler that lasts may be printing with `console.log`, which hides a closed pipe from it.
  // The stream reports that on a later tick than this one.
  process.nextTick(() => running && streams.stdout);
  return supervise(job, {
    streams,
    signals: true,
    tell({ errors, path = job.path }) {
      running = false;
      return report(errors, cli, { ...job, path }, streams);
    },
  });
}

/** There is nowhere to say that stderr has failed, and the work need not stop for it. */
function ignore(): void {}
