// What can be wrong with a document, or with a value for one of its parameters.
import { quote } from "../../inside.js";

const RECIPE = "as examples/openapi.ts of weaver-ts does";
export const NOT_OPENAPI = 'The document is not OpenAPI 3.0, 3.1 or 3.2: it needs an openapi field such as "3.1.0".';
export const SWAGGER = `The document is Swagger 2, not OpenAPI 3. Convert it with @scalar/openapi-upgrader, ${RECIPE}.`;
export const remoteRef = (ref: string): string =>
  `it refers to ${quote(ref)}, outside the document. Nothing is fetched: join local files with @apidevtools/json-schema-ref-parser, ${RECIPE}`;
export const wholeQuery = (name: string): string => `the parameter ${quote(name)} is a whole query, and no plain form`;
export const sentAs = (wire: string): string => `[sent as ${wire}]`;
export const standsAlone = (word: string, wire: string): string =>
  `${quote(word)} is a whole value of ${wire}, so it cannot be given with others.`;
export const tooFew = (wire: string, min: number): string => `Give at least ${min} values for ${wire}, or none.`;
