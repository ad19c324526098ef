// Rare code, which Node loads at its first use: forms, groups and chains.

export { chainNode } from "./chain.js";
export { formsNode } from "./forms.js";
export { groupsNode } from "./groups.js";
