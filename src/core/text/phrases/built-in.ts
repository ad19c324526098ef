// The help of the built-in flags, which every definition needs.
export const SHOW_HELP = "Show this help page.";
export const SHOW_VERSION = "Show the version.";
