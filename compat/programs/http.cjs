/** Answers with the request that it was given. */
async function fetch(url, init) {
  const request = new Request(url, init);
  if (request.url.endsWith("/404")) return new Response("No such user.", { status: 404 });
  const { method, headers } = request;
  return Response.json({ method, url: request.url, auth: headers.get("authorization"), body: await request.text() });
}

exports.main = ({ Value }, { Http }) => {
  const api = Http.api({
    put: Http.put("/users/{id}", {
      params: { id: Value.u32 },
      query: { tag: Value.str },
      body: "json",
      auth: "bearer",
    }),
    get: Http.get("/users/{id}"),
  });
  Http.run(api, { name: "shop", baseUrl: "https://shop.invalid", auth: { bearer: () => "token" }, fetch });
};
