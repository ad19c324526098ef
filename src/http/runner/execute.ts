import type { Writable } from "node:stream";
import {
  type Action,
  type Arg,
  Cli,
  type CliBuilder,
  type CliSettings,
  type GetOptionsAction,
  Value,
} from "../../index.js";
import { escapeControls, messageOf, noticeText, promised } from "../../inside.js";
import { type ClientSettings, client, type HttpJob } from "../endpoints/client.js";
import { type ApiSpec, specOf } from "../endpoints/spec.js";
import { HttpError } from "../error.js";
import { timedOut } from "../phrases.js";
import type { Authenticating, Authority } from "../request/auth.js";
import { headerText, nextLink } from "../request/headers.js";
import { type Prepared, prepare } from "../request/request.js";
import type { AnyCall, AuthSettings, TransportSettings } from "../types.js";
import { isTerminal, printable, WriteError, write, writeBody } from "./output.js";
import { allPages } from "./pages.js";
import { FETCH_PATIENCE, patientFetch } from "./patience.js";
import { cannotPaginate, MORE_PAGES } from "./phrases.js";
import { statusError } from "./send.js";
import { headOf, masked } from "./trace.js";
import { follow, networkError, type Reply, type Travel } from "./transport.js";

/** The settings of `Http.execute`, beside `auth`. */
export interface ExecuteSettings extends Pick<TransportSettings, "fetch"> {
  /** Gets the body, in place of standard output. */
  readonly output?: Writable | undefined;
  /** Gets diagnostics, in place of standard error. */
  readonly errorOutput?: Writable | undefined;
}

const EXIT = { other: 1, request: 2, status: 3, client: 4, server: 5, network: 6, timeout: 7 };

/**
 * Sends a job's call, streams the body to stdout and says on stderr what went wrong. Gives the exit code: 0 for 2xx,
 * 2 if nothing could be sent, 4 for 4xx, 5 for 5xx, 3 for another status, 6 for a network failure, 7 for a timeout.
 */
export async function execute<Call extends AnyCall>(
  job: HttpJob<Call>,
  settings: ExecuteSettings & AuthSettings<Call["~auth"]>,
): Promise<number> {
  const { output = process.stdout, errorOutput = process.stderr } = settings;
  const tell = (sentence: string): Promise<boolean> => write(errorOutput, `${escapeControls(sentence)}\n`);
  const finish = async (code: number, message: string): Promise<number> => {
    await tell(noticeText({ error: message }));
    return code;
  };

  let request: Prepared;
  try {
    request = await prepare(job.call, job.baseUrl, authorityOf(job, settings));
    if (job.paginate && request.method !== "GET") throw new HttpError("request", cannotPaginate(request.method));
  } catch (error) {
    return finish(error instanceof HttpError ? EXIT.request : EXIT.other, messageOf(error));
  }

  const signal = job.timeout === undefined ? undefined : AbortSignal.timeout(job.timeout);
  const travel: Travel = {
    fetch: settings.fetch ?? ((job.timeout ?? 0) >= FETCH_PATIENCE ? patientFetch : undefined),
    signal,
    retries: job.retry,
    deadline: job.timeout && performance.now() + job.timeout,
    trace: job.verbose ? (lines) => write(errorOutput, `${lines.map(escapeControls).join("\n")}\n`) : undefined,
    tell,
  };
  try {
    if (job.dryRun) {
      const lines = [request.title, ...request.shownHeaders, ...(request.body ? ["", request.body.shown] : [])];
      await write(output, `${printable(lines.join("\n"))}\n`);
      return 0;
    }
    const reply = await follow(request, travel);
    const { response } = reply;
    const { headers } = response;
    const withHead = job.include || request.method === "HEAD";
    if (withHead) await write(output, `${headOf(response).map(escapeControls).join("\n")}\n\n`);
    const get = (page: Prepared): Promise<Reply> => follow(page, travel);
    const complain = (text: string): Promise<boolean> => write(errorOutput, text);
    const body = job.paginate && response.ok ? allPages(request, reply, get, complain) : response.body;
    const any = body && (await writeBody(body, headers.get("content-type") ?? "", output));
    const location = headers.get("location");
    if (location && !any && !withHead) await tell(`Location: ${masked(headerText(location), request)}`);
    if (!response.ok) throw statusError(request, response);
    if (!job.paginate && request.method === "GET" && isTerminal(output) && nextLink(headers, reply.url))
      await tell(MORE_PAGES);
    return 0;
  } catch (error) {
    if (error instanceof WriteError) return finish(EXIT.other, error.message);
    if (error instanceof HttpError && error.response) {
      const { status } = error.response;
      return finish(status >= 500 ? EXIT.server : status >= 400 ? EXIT.client : EXIT.status, error.message);
    }
    if (signal?.aborted)
      return finish(EXIT.timeout, timedOut(request.title, `${Value.duration.format?.(job.timeout ?? 0)}`));
    return finish(EXIT.network, (error instanceof HttpError ? error : networkError(request, error)).message);
  }
}

/** What the line or the environment gives for a scheme wins over the program's provider. */
function authorityOf(job: HttpJob, { auth }: Authenticating): Authority {
  const { credentials } = job;
  const given = [...credentials].flatMap(([name, { value }]) => (value() ? [[name, value] as const] : []));
  return {
    providers: { ...auth, ...Object.fromEntries(given) },
    typed: ({ name }) => credentials.get(name)?.typed === true,
    hint: ({ name }) => credentials.get(name)?.hint,
    schemes: [...(specOf<ApiSpec>(job)?.schemes.values() ?? [])],
    headers: job.headers?.() ?? [],
  };
}

/**
 * A whole client: parses the line as `Cli.run` does, executes the call and sets the process's exit code.
 * Variables start with the program's name unless `envPrefix` is set.
 *
 * @example await Http.run(api, { name: "shop", baseUrl: "https://shop.example.com" })
 */
export async function run<Call extends AnyCall, Name extends string>(
  api: CliBuilder<Call, GetOptionsAction, Action>,
  settings: CliSettings<Name> & ClientSettings & ExecuteSettings & AuthSettings<Call["~auth"]>,
  args?: readonly Arg[],
): Promise<void> {
  const { baseUrl, envPrefix = settings.name.toUpperCase().replaceAll("-", "_").replace(/^\d/, "_$&") } = settings;
  const description = settings.description ?? specOf<ApiSpec>(api)?.description;
  const cli = Cli.assertValid(
    Cli.finish(client(api, { baseUrl, envPrefix }), { ...promised<CliSettings>(settings), description }),
  );
  process.exitCode = await Cli.run(cli, (job) => execute(job, settings), args);
}
