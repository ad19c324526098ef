import { renderWarning } from "../inside.js";

/** Tells whoever runs the server, and not its client. */
export function warn(sentence: string): void {
  process.stderr.write(`${renderWarning(sentence, { color: false, width: 80 })}\n`);
}
