import { asynchronous, between, map, or, pattern } from "../values/combinators.js";
import { date, time } from "../values/date.js";
import { kinds } from "../values/kinds.js";
import { byteSize, duration } from "../values/quantities.js";
import { json, keyValue, range, url } from "../values/structured.js";
import { bool } from "../values/switches.js";
import { choice } from "../values/text.js";
import { tuple } from "../values/tuple.js";

const others = {
  /** `1`, `true`, `yes` or `on`, and their opposites, in any case. */
  bool,
  /** An absolute URL. */
  url,
  /** An ISO 8601 date, which is midnight UTC, or a date and time, which is local unless it has a zone. */
  date,
  /** A time of day: `09:30` or `09:30:15`. */
  time,
  /** A duration such as `1h30m`, in milliseconds. */
  duration,
  /** A size such as `10MiB` or `1.5GB`, in bytes. */
  byteSize,
  /** `1..5`, with both ends included. */
  range,
  /** `key=value`, split at the first equals sign. */
  keyValue,
  /** Any JSON text. */
  json,
  choice,
  tuple,
  between,
  pattern,
  map,
  or,
  async: asynchronous,
};

/** Parsers for the `parser` setting. */
export const Value: typeof kinds & typeof others = /* @__PURE__ */ Object.assign({}, kinds, others);
