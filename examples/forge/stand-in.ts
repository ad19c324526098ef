const issues = ["Crash", "Typo", "Slow start"].map((title, index) => ({ number: index + 1, title }));

/** Answers in place of a server, so that the example needs no network. It takes any token, and keeps nothing. */
export async function standIn(address: string, init: RequestInit): Promise<Response> {
  const request = new Request(address, init);
  if (request.method === "POST") {
    return request.headers.has("authorization")
      ? reply(201, "Created", { number: issues.length + 1, ...Object(await request.json()) })
      : reply(401, "Unauthorized", { message: "Requires authentication" });
  }
  const url = new URL(address);
  const page = Number(url.searchParams.get("page") ?? 1);
  const size = Number(url.searchParams.get("per_page") ?? 30);
  const response = reply(200, "OK", issues.slice((page - 1) * size, page * size));
  url.searchParams.set("page", `${page + 1}`);
  if (page * size < issues.length) response.headers.set("link", `<${url}>; rel="next"`);
  return response;
}

function reply(status: number, statusText: string, body: unknown): Response {
  const headers = { "content-type": "application/json" };
  return new Response(`${JSON.stringify(body)}\n`, { status, statusText, headers });
}
