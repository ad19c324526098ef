// Rare code, which Node loads at its first use: rules, sets, sequences, lazy commands and examples.
// "The build" in docs/architecture.md says how a file of this name works.

export { orFalse, sequenceNode, setConfig, setNode } from "./builders/option-sets.js";
export * from "./builders/rule.js";
export { rules } from "./builders/rules.js";
export { checkRules, checkSets } from "./parse/constraints.js";
export { sequenceUses } from "./parse/sequences.js";
export { build, load } from "./run/load.js";
export { withVariables } from "./run/variables.js";
export { checkExamples } from "./validate/examples.js";
