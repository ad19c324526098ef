// What the other entries may use of this one, beyond its public API.

// Which keys and values a config file may hold.

export { byKey, fieldsIn, namesOf, twinsOf } from "./config/names.js";
export { isTable } from "./config/numbers.js";
export { isPathList, takesPaths } from "./config/paths.js";
export { takesList } from "./config/values.js";

// Finding a file, and reading it as text or JSON.

export { checkPath } from "./paths/path.js";
export { codeOf, fs, homeFolder, isAtHome, paths } from "./read/builtins.js";
export { decode, type Fault } from "./read/decode.js";
export { NumberLiteral, parseJson } from "./read/json.js";
export { noHome, systemFailure, unreadable } from "./read/phrases.js";
export { deviceOf } from "./read/windows.js";
