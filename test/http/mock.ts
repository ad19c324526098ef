import { PassThrough } from "node:stream";
import { Http } from "weaver-ts/http";
import { data, finish } from "../support/parse.js";

/** A `fetch` that records its requests, and gives the responses in turn, then 204s. */
export function mockFetch(...responses) {
  const sent = [];
  const fetch = async (url, init) => {
    sent.push(new Request(url, init));
    return responses.shift() ?? new Response(null, { status: 204 });
  };
  return { sent, fetch, baseUrl: "https://api.test" };
}

/** Parses a line and sends its call, and gives the request. */
export async function requestFor(api, line, settings = {}) {
  const mock = mockFetch();
  await Http.send(data(finish(api), line), { ...mock, ...settings });
  return mock.sent[0];
}

/** Runs a line through the runner, in this process. */
export async function execute(
  api,
  line,
  { isTTY = false, env = {}, client = { baseUrl: "https://api.test" }, ...settings } = {},
) {
  const [output, errorOutput] = [Object.assign(new PassThrough(), { isTTY }), new PassThrough()];
  const job = data(finish(Http.client(api, client)), line, env);
  const code = await Http.execute(job, { fetch: mockFetch().fetch, output, errorOutput, ...settings });
  return { code, stdout: String(output.read() ?? ""), stderr: String(errorOutput.read() ?? "") };
}
