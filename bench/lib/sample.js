import { spawnSync } from "node:child_process";
import { inBench } from "./paths.js";

// No NODE_OPTIONS, compile cache, colour or locale of the caller's may reach a sample.
const env = { PATH: process.env.PATH };

/** A child process that failed. It ends the run, unless a measure expects it. */
export class Failure extends Error {
  constructor(args, child) {
    super(`node ${args.join(" ")} failed:\n${`${child.error ?? ""}${child.stdout}${child.stderr}`.slice(0, 4000)}`);
    this.timedOut = child.error?.code === "ETIMEDOUT";
    this.stderr = child.stderr;
  }
}

/** The versions of Node that are installed for the samples. The first is the usual one. */
export const nodeVersions = ["24", "20"];

let binary;

/** Takes all later samples with one of `nodeVersions`, or with the Node at a path. */
export function useNode(choice) {
  binary = nodeVersions.includes(choice) ? inBench(`node_modules/node-${choice}/bin/node`) : choice;
}

/** The output of a new Node process. */
export function node(args, timeout = 120_000) {
  const child = spawnSync(binary, args, { env, timeout, killSignal: "SIGKILL", encoding: "utf8" });
  if (child.status !== 0) throw new Failure(args, child);
  return child.stdout;
}

/** One sample from a file in probes/. */
export function probe(name, args, { flags = [], timeout } = {}) {
  return JSON.parse(node([...flags, inBench(`probes/${name}.js`), ...args.map(String)], timeout));
}

function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

function summarise(samples) {
  const column = (key) => samples.map((sample) => sample[key]);
  const medians = Object.fromEntries(Object.keys(samples[0]).map((key) => [key, median(column(key))]));
  return { ...medians, min: Math.min(...column("total")), max: Math.max(...column("total")) };
}

/**
 * For each name, the median of each figure and the range of `total`. Every round takes one sample of every name and
 * starts one name later, so that a drift in the machine's speed falls on all alike. A sample of `{ gaveUp: reason }`
 * takes its name out of the later rounds, and is its result.
 */
export function interleave(names, rounds, take) {
  const samples = new Map(names.map((name) => [name, []]));
  const stopped = {};
  for (let round = 0; round < rounds; round++) {
    for (let i = 0; i < names.length; i++) {
      const name = names[(i + round) % names.length];
      if (stopped[name]) continue;
      const sample = take(name);
      if (sample.gaveUp) stopped[name] = sample;
      else samples.get(name).push(sample);
    }
  }
  return Object.fromEntries(names.map((name) => [name, stopped[name] ?? summarise(samples.get(name))]));
}
