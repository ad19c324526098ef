import { type Arg, Cli, type CliParser } from "../index.js";
import { FOLDERS, NO_TERMINAL, noticeText, toProgram } from "../inside.js";
import { hasFailed } from "./ending/process.js";
import { execute, type Job } from "./execute.js";
import { report } from "./report.js";
import { sink } from "./sink.js";
import type { OutputStream, TestOutcome, TestSettings } from "./types.js";

/** Runs a line as `main` would, with streams and an environment of its own. */
export async function testRun(
  cli: CliParser<Job>,
  args: readonly Arg[],
  { env = {}, stdin = "", context, cwd, answers }: TestSettings<unknown> = {},
): Promise<TestOutcome> {
  const { Readable } = process.getBuiltinModule("node:stream");
  const [stdout, stderr] = [recorder(), recorder()];
  const isData = typeof stdin === "string" || ArrayBuffer.isView(stdin);
  const surroundings = {
    env,
    signal: new AbortController().signal,
    stdin: isData ? Readable.from([Buffer.from(stdin)], { objectMode: false }) : stdin,
    stdout: stdout.stream,
    stderr: stderr.stream,
  };
  const ended = (exitCode: number, result?: unknown): TestOutcome => ({
    exitCode,
    stdout: stdout.text(),
    stderr: stderr.text(),
    result,
  });

  const folders = cwd === undefined ? undefined : { working: cwd, home: env.HOME };
  // Without words, the parser would take those of the test runner.
  const parsing = Cli.parseAsync(cli, args ?? [], { env: { ...env, [NO_TERMINAL]: { answers }, [FOLDERS]: folders } });
  // After the parse, which has loaded the lazy commands of the line.
  if (answers) await Promise.allSettled([parsing]).then(() => vetAnswers(cli, answers));

  try {
    const parsed = await parsing;
    if (!parsed.ok) {
      if (parsed.error) (parsed.exitCode === 0 ? stdout : stderr).stream.write(`${parsed.error}\n`);
      return ended(parsed.exitCode && (cli.config.usageExitCode ?? 2));
    }
    const to = { cli, stream: stderr.stream, env };
    for (const warning of parsed.warnings) stderr.stream.write(`${noticeText({ warning }, to)}\n`);
    const takeExitCode = borrowExitCode();
    const { result, errors, path = [] } = await execute(parsed.value, surroundings, { context, failed: hasFailed });
    const set = takeExitCode();
    return ended(report(errors, cli, { ...parsed.value, path }, surroundings) || set, result);
  } catch (error) {
    return ended(report([error], cli, { path: [cli.config.name] }, surroundings));
  }
}

/** How many tests are running, and the exit code that the process had before the first. */
const borrowed: { tests: number; own?: typeof process.exitCode } = { tests: 0 };

/** Clears the process's exit code for a handler. The result gives what that has set, and puts the old one back. */
function borrowExitCode(): () => number {
  const set = (code: typeof process.exitCode): void => {
    if (process.exitCode !== code) process.exitCode = code;
    // Bun cannot unset it.
    if (process.exitCode !== code) process.exitCode = 0;
  };
  if (borrowed.tests++ === 0) {
    borrowed.own = process.exitCode;
    set(undefined);
  }
  return () => {
    const code = Number(process.exitCode ?? 0);
    set(--borrowed.tests === 0 ? borrowed.own : undefined);
    return code;
  };
}

/** A slip in `answers` is the test's and not the program's, so it is thrown. `prompts()` carries the check. */
async function vetAnswers(cli: CliParser<Job>, answers: object): Promise<void> {
  const asking = toProgram(cli).plugins.find((plugin) => NO_TERMINAL in plugin);
  if (asking) await Object(asking)[NO_TERMINAL](cli, answers);
  else if (Object.keys(answers).length > 0) throw new TypeError("A test's answers need the plugin prompts().");
}

function recorder(): { stream: OutputStream; text(): string } {
  const chunks: Buffer[] = [];
  return { stream: sink((chunk) => chunks.push(Buffer.from(chunk))), text: () => Buffer.concat(chunks).toString() };
}
