import { array, type Json, object, resolve, UnsupportedPart } from "./document.js";

/** An operation that cannot be called. */
export interface Unsupported {
  /** Its `operationId`, or else its method and path. */
  readonly operation: string;
  readonly reason: string;
}

/** An operation as it stands in the document. */
export interface Entry {
  readonly method: string;
  readonly path: string;
  readonly item: Json;
  /** It still has its `$ref` if that cannot be followed. */
  readonly operation: Json;
  /** What stands in the path item, which may be a reference. */
  readonly declared: Json;
}

const METHODS = new Set(["get", "put", "post", "delete", "options", "head", "patch", "trace", "query"]);

/** Every operation in the document's order, and each path that cannot be followed. */
export function entriesOf(document: Json): (Entry | Unsupported)[] {
  const found: (Entry | Unsupported)[] = [];
  const add = (method: string, path: string, item: Json, value: unknown): void => {
    const declared = object(value);
    found.push({ method, path, item, declared, operation: declared.$ref ? follow(document, declared) : declared });
  };
  for (const [path, declared] of Object.entries(object(document.paths))) {
    if (path.startsWith("x-")) continue;
    try {
      const item = resolve(document, declared);
      for (const key of Object.keys(item)) {
        if (METHODS.has(key)) add(key.toUpperCase(), path, item, item[key]);
        else if (key === "additionalOperations") {
          for (const [method, each] of Object.entries(object(item[key]))) add(method, path, item, each);
        }
      }
    } catch (error) {
      found.push(toUnsupported(path, error));
    }
  }
  return found;
}

function follow(document: Json, declared: Json): Json {
  try {
    return resolve(document, declared);
  } catch {
    // The reason is given when the operation is read.
    return declared;
  }
}

/** The servers that replace the document's for an operation. */
export function ownServers({ operation, item }: Entry): unknown {
  return array(operation.servers).length > 0 ? operation.servers : array(item.servers)[0] && item.servers;
}

export function toUnsupported(operation: string, error: unknown): Unsupported {
  if (error instanceof UnsupportedPart) return { operation, reason: error.message };
  throw error;
}
