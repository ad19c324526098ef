// One call of a tool, from its input to its reply.

import type { CallToolResult } from "@modelcontextprotocol/server";
import type { Surroundings } from "../app/index.js";
import { type Ending, execute, GRACE_MS, isCliError, isEcho, report } from "../app/shared.js";
import type { CliParser } from "../index.js";
import type { BaseLine } from "../inside.js";
import { type Input, parseInput } from "./parse.js";
import { record, refusal, replyOf } from "./reply.js";
import { noInput, withStreams } from "./streams.js";
import type { Tool } from "./tools.js";
import { warn } from "./warn.js";

export interface Request {
  readonly tool: Tool;
  readonly input: Input;
  /** Aborted when the client cancels or leaves. */
  readonly signal: AbortSignal;
}

export interface RunningCall {
  /** Settles after the clean-up. */
  readonly reply: Promise<CallToolResult>;
  /** For a process that is ending: cleans up even if the handler goes on, as `main` does. */
  giveUp(): void;
}

export function startCall(cli: CliParser<unknown>, line: BaseLine, request: Request): RunningCall {
  const { tool, input } = request;
  const signal = withPlainReason(request.signal);
  const [stdout, stderr] = [record(false), record(true)];
  let heedsSignal = false;
  let stopWaiting: (value?: unknown) => void;
  const givenUp = new Promise((resolve) => {
    stopWaiting = resolve;
  });
  const surroundings: Surroundings = {
    env: process.env,
    get signal() {
      heedsSignal = true;
      return signal;
    },
    stdin: noInput(),
    stdout: stdout.stream,
    stderr: stderr.stream,
  };

  const finish = (ending: Ending): CallToolResult => {
    // A stack is for whoever runs the server, not for its client.
    const faults = ending.errors.filter((error) => !isCliError(error) && !(signal.aborted && isEcho(error)));
    report(faults, cli, [], process);
    return replyOf(ending, stdout.finish(), stderr.finish());
  };
  const perform = async (): Promise<CallToolResult> => {
    const parsed = await parseInput(cli, line, tool, input);
    if (!parsed.ok) return refusal(parsed.error);
    signal.throwIfAborted();
    for (const warning of parsed.value.warnings) warn(warning);
    const until = (work: Promise<void>): Promise<unknown> => Promise.race([work, givenUp]);
    return finish(await execute(parsed.value.job, surroundings, { until, stopped: () => signal.aborted }));
  };
  return {
    reply: withStreams(surroundings, perform).catch((error: unknown) => finish({ result: undefined, errors: [error] })),
    giveUp: () => void setTimeout(stopWaiting, heedsSignal ? GRACE_MS : 0),
  };
}

/** The SDK's reason is the client's text or an error of its own. A handler expects an `AbortError`, as from `main`. */
function withPlainReason(signal: AbortSignal): AbortSignal {
  if (signal.aborted) return AbortSignal.abort();
  const controller = new AbortController();
  signal.addEventListener("abort", () => controller.abort());
  return controller.signal;
}
