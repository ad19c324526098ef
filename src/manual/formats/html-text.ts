import { highlight } from "../marks.js";

/** Text as the content of an element or a quoted attribute, with its matches highlighted. */
export function html(text: string): string {
  const escaped = text
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .replaceAll('"', "&quot;");
  return highlight(escaped, "<mark>", "</mark>");
}
