import { type AnyBuilder, Cli, type CliParser, type CliSettings } from "../index.js";
import { promised } from "../inside.js";
import { execute, type Job } from "./execute.js";
import { main } from "./main.js";
import { report } from "./report.js";
import { testRun } from "./test-run.js";
import type { AppProgram, Invocation, Surroundings } from "./types.js";

/** Finishes a builder into a program. `toJob` gets the builder's value and the program's name. */
export function makeProgram<T, Context>(
  builder: AnyBuilder<T>,
  settings: CliSettings,
  toJob: (value: T, name: string) => Job,
): AppProgram<Context> {
  const invocation = (value: T): Job & Invocation => {
    const job = toJob(value, cli.config.name);
    return {
      ...job,
      async run(given = {}) {
        const surroundings = filled(given);
        const { result, errors } = await execute(job, surroundings);
        return { exitCode: report(errors, cli, job.path, surroundings), result };
      },
    };
  };
  const cli: CliParser<Job & Invocation> = Cli.assertValid(
    Cli.finish(promised<AnyBuilder<Job & Invocation>>(Cli.map(builder, invocation)), settings),
  );
  return { cli, main: (args) => main(cli, args), test: (args, given) => testRun(cli, args, given) };
}

function filled(given: Partial<Surroundings>): Surroundings {
  const { env = process.env, signal = new AbortController().signal } = given;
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
