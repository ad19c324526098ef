// What is wrong with a glob or a stream.
import { quote } from "../../inside.js";

export const BAD_GLOB = "expected a pattern of 1 to 4096 characters with closed brackets, such as src/**/*.ts";
export const BAD_SET = "its square brackets hold a backward range or an unknown class";
export const TOO_MANY_CHOICES = "its braces expand to more than 100,000 characters";

export const alsoInput = (path: string): string =>
  `${path === "-" ? "Standard output" : `The output ${quote(path)}`} is the same file as the input. Write to another file.`;
