// One call of a tool, from its input to its reply.

import type { CallToolResult } from "@modelcontextprotocol/server";
import { type Ending, isCliError, report, supervise } from "../app/shared.js";
import type { CliParser } from "../index.js";
import type { BaseLine, Parsed } from "../inside.js";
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

/** Settles after the clean-up. Signals are not a call's to answer, but its server's. */
export function call(cli: CliParser<unknown>, line: BaseLine, request: Request): Promise<CallToolResult> {
  const { tool, input, signal: cancel } = request;
  const [stdout, stderr] = [record(false), record(true)];
  const streams = { env: process.env, stdin: noInput(), stdout: stdout.stream, stderr: stderr.stream };
  let reply: CallToolResult = { content: [] };
  let parsed: Parsed | undefined;

  const tell = (ending: Ending): number => {
    // A stack is for whoever runs the server, not for its client.
    const faults = ending.errors.filter((error) => !isCliError(error));
    report(faults, cli, { path: [], parsed }, process);
    reply = replyOf(ending, stdout.finish(), stderr.finish(), parsed);
    return 0;
  };
  const perform = async (): Promise<void> => {
    const read = await parseInput(line, tool, input);
    if (!read.ok) reply = refusal(read.error);
    else if (!cancel.aborted) {
      const { job, warnings } = read.value;
      parsed = job.parsed;
      for (const warning of warnings) warn(warning);
      await supervise(job, { streams, signals: false, cancel, tell });
    }
  };
  return withStreams(streams, perform)
    .catch((error: unknown) => tell({ result: undefined, errors: [error] }))
    .then(() => reply);
}
