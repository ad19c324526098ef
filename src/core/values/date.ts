import { err, ok, type Result } from "../model/result.js";
import type { ValueParser } from "../model/value-parser.js";
import { noSuchDate, noSuchLocalTime, notADate, notATime } from "../text/phrases/values.js";
import { fromText } from "./text.js";

const ISO =
  /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(?:(:\d\d)(?:[.,](\d+))?)?(?: ?(?:(Z|UTC)|([+-]\d\d)(?::?(\d\d))?))?)?$/i;

export function readDate(text: string): Result<Date, string> {
  const [, day, time, seconds = ":00", fraction = "", utc, hours, minutes = "00"] = ISO.exec(text.trim()) ?? [];
  if (!day) return err(notADate());
  const clock = `${day}T${time ?? "00:00"}${seconds}.${fraction.slice(0, 3).padEnd(3, "0")}`;
  const zone = hours ? `${hours}:${minutes}` : utc || !time ? "Z" : "";
  const value = new Date(clock + zone);
  // Date rolls 30 February over into March, which the way back shows.
  if (new Date(`${clock}Z`).toJSON() !== `${clock}Z` || !value.toJSON()) return err(noSuchDate());
  const skipped = !zone && value.toTimeString().slice(0, 5) !== time;
  return skipped ? err(noSuchLocalTime()) : ok(value);
}

export const date: ValueParser<Date> = {
  type: "date",
  parse: /* @__PURE__ */ fromText(readDate),
  format: (value) => String(value.toJSON?.()).replace("T00:00:00.000Z", ""),
};

export function readTime(text: string): Result<{ hour: number; minute: number; second: number }, string> {
  const [, hour, minute, second = 0] = /^([01]?\d|2[0-3]):([0-5]\d)(?::([0-5]\d))?$/.exec(text.trim()) ?? [];
  return hour ? ok({ hour: Number(hour), minute: Number(minute), second: Number(second) }) : err(notATime());
}

export const time: ValueParser<{ hour: number; minute: number; second: number }> = {
  type: "time",
  parse: /* @__PURE__ */ fromText(readTime),
  format: ({ hour, minute, second }) =>
    (second ? [hour, minute, second] : [hour, minute]).map((part) => String(part).padStart(2, "0")).join(":"),
};
