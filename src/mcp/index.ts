// A program's commands as tools of the Model Context Protocol.

export { type McpSettings, type McpTransport, serveMcp } from "./serve.js";
