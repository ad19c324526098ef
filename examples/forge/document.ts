const text = { type: "string" };
const issue = { properties: { title: text, labels: { type: "array", items: text } }, required: ["title"] };

/** Shaped as GitHub's document is: the tag is repeated in each `operationId`, and no security scheme is declared. */
export const document = {
  openapi: "3.0.3",
  servers: [{ url: "https://api.example.com" }],
  paths: {
    "/repos/{owner}/{repo}/issues": {
      get: {
        operationId: "issues/list",
        tags: ["issues"],
        summary: "List a repository's issues",
        parameters: [{ name: "per_page", in: "query", schema: { type: "integer", minimum: 1 } }],
      },
      post: {
        operationId: "issues/create",
        tags: ["issues"],
        summary: "Create an issue",
        requestBody: { required: true, content: { "application/json": { schema: issue } } },
      },
    },
  },
};
