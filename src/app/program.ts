import { type AnyBuilder, Cli, type CliParser, type CliSettings, type Mistake, Result } from "../index.js";
import { type Node, type Parsed, promised, REPL_LINE, toNode } from "../inside.js";
import { isEcho } from "./ending/supervise.js";
import { execute, type Job } from "./execute.js";
import { main } from "./main.js";
import { report } from "./report.js";
import { testRun } from "./test-run.js";
import type { AppProgram, Invocation, Surroundings } from "./types.js";

const INTERRUPTED = 130;

/** Finishes a builder into a program. `toJob` gets the builder's value and the program's name. */
export function makeProgram<T, Context>(
  builder: AnyBuilder<T> | Mistake<string>,
  settings: CliSettings,
  toJob: (value: T, name: string) => Job,
): AppProgram<Context> {
  const invocation = (value: T, parsed: Parsed): Result<Job & Invocation, never> => {
    const job = toJob(value, cli.config.name);
    const command: Job & Invocation & { [REPL_LINE]: AbortController | undefined } = {
      ...job,
      parsed,
      // A REPL fills this in.
      [REPL_LINE]: undefined,
      async run(given = {}) {
        const surroundings = filled(given, command[REPL_LINE]);
        const {
          result,
          errors,
          path = [],
        } = await execute(job, surroundings, { failed: () => surroundings.signal.aborted });
        const news = surroundings.signal.aborted ? errors.filter((error) => !isEcho(error)) : errors;
        const onlyStopped = news.length === 0 && errors.length > 0;
        return { exitCode: onlyStopped ? INTERRUPTED : report(news, cli, { path, parsed }, surroundings), result };
      },
    };
    return Result.ok(command);
  };
  const root: Node = { node: "map", inputs: [toNode(builder)], apply: invocation, seesParse: true };
  const cli: CliParser<Job & Invocation> = Cli.assertValid(
    Cli.finish(promised<AnyBuilder<Job & Invocation>>(root), settings),
  );
  return { cli, main: (args) => main(cli, args), test: (args, given) => testRun(cli, args, given) };
}

function filled(given: Partial<Surroundings>, controller: AbortController = new AbortController()): Surroundings {
  const { env = process.env, signal = controller.signal } = given;
  const { stdout = process.stdout, stderr = process.stderr } = given;
  return {
    env,
    signal,
    stdout,
    stderr,
    get stdin() {
      return given.stdin ?? process.stdin;
    },
  };
}
