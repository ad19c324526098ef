import { appPath } from "../inputs/apps.js";
import { expected, fewFiles, line } from "../inputs/line.js";
import { now, report } from "./support.js";

const [library, warmUp, duration] = process.argv.slice(2);
const app = await import(`../${appPath(library)}`);
const batch = 20;
let result;

/** The mean microseconds of a call, over at least `milliseconds`. */
async function repeat(milliseconds) {
  const start = now();
  let calls = 0;
  do {
    for (let i = 0; i < batch; i++) {
      // A new line each time, in case a library consumes it; and only an async library pays for a wait.
      result = app.parse(line(fewFiles));
      if (result instanceof Promise) result = await result;
    }
    calls += batch;
  } while (now() - start < milliseconds);
  return ((now() - start) * 1000) / calls;
}

await repeat(Number(warmUp));
const total = await repeat(Number(duration));
await report({ total }, app.normalise(result), expected(fewFiles));
