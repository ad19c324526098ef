import "empty-package";

// The floor of the start-up measure: what Node takes to load an app and one package.
export function parse() {}
