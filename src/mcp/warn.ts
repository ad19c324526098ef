import { noticeText } from "../inside.js";

/** Tells whoever runs the server, and not its client. */
export function warn(sentence: string): void {
  process.stderr.write(`${noticeText({ warning: sentence })}\n`);
}
