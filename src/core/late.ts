// Rare code: what it takes to answer with a message. See "The build" in docs/architecture.md.

export * from "./host/terminal.js";
export { formatArgExtractErr } from "./render/arg-errors.js";
export { formatCliValidationErr } from "./render/definition-errors.js";
export * from "./render/help.js";
export * from "./render/report.js";
export * from "./render/usage.js";
export * from "./run/message.js";
