// Rare code, which Node loads at its first use: rules, sets, sequences, lazy commands, examples and the rarer fields.
// "The build" in docs/reference/architecture.md says how a file of this name works.

export { orFalse, sequenceNode, setConfig, setNode } from "./builders/option-sets.js";
export { listUntil, listWhile } from "./builders/param.js";
export { withConfig } from "./builders/rebuild.js";
export * from "./builders/rule.js";
export { rules } from "./builders/rules.js";
export { after, external } from "./builders/subcmd.js";
export { withBytes } from "./host/argv.js";
export { memberValue, sequenceValue } from "./parse/assemble.js";
export { checkRules, checkSets } from "./parse/constraints.js";
export { sequenceUses } from "./parse/sequences.js";
export { build, load } from "./run/load.js";
export { withVariables } from "./run/variables.js";
export { checkExamples } from "./validate/examples.js";
export { checkExternal } from "./validate/validate.js";
