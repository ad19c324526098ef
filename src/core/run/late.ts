// Rare code, which Node loads at its first use: help, and all that only a wrong line or a wrong definition needs.

export * from "../host/terminal.js";
export { reject } from "../parse/assemble.js";
export { refuse } from "../parse/convert.js";
export { incorrectUsage } from "../parse/pipeline.js";
export { guessLong, guessOneDash, guessShort, reportJoined, reportMisplaced } from "../parse/scan/guess.js";
export { giveUpValues } from "../parse/scan/option-values.js";
export { readNearMiss } from "../parse/scan/options.js";
export { reportUnknown } from "../parse/scan/subcommands.js";
export { discreetErrors, secretSlots, secretTexts } from "../parse/secrets.js";
export { formatArgExtractErr } from "../render/arg-errors.js";
export { formatCliValidationErr } from "../render/definition-errors.js";
export * from "../render/help.js";
export * from "../render/report.js";
export * from "../render/usage.js";
export { suggest } from "../text/distance.js";
export * from "../text/phrases/definition.js";
export * from "../text/phrases/misuse.js";
export {
  abbreviatedEarly,
  assumed,
  deprecated,
  detached,
  expectedKeyword,
  oneDash,
  renamed,
  wrongCount,
} from "../text/phrases/usage.js";
export * from "../text/reasons.js";
export { withFields } from "../validate/clash.js";
export { lookFor } from "./call.js";
export { noticeText } from "./for-entries.js";
export { helpText, usageHelp } from "./formatters.js";
export { helpOf, messageFor, sentenceOf } from "./message.js";
