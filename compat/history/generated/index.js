import { argFileLines, argFileTexts } from "./arg-files.js";
import { configs, configValues } from "./configs.js";
import { since } from "./dice.js";
import { envFiles, envFileTexts } from "./env-files.js";
import { largeFiles, paths, streams } from "./files.js";
import { globs } from "./globs.js";
import { definitions, helpLines, lines } from "./lines.js";
import { requests } from "./requests.js";
import { ownParsers, schemas, values } from "./values.js";

const KINDS = [
  definitions,
  lines,
  helpLines,
  values,
  schemas,
  ownParsers,
  argFileTexts,
  argFileLines,
  configs,
  configValues,
  envFileTexts,
  envFiles,
  globs,
  paths,
  streams,
  largeFiles,
  requests,
];

/** The kinds of input that a release takes. */
export const kindsOf = (version) =>
  KINDS.filter((kind) => since(kind.since ?? version, version) && since(version, kind.until ?? version));
