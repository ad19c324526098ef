// What is wrong with a glob or a stream.
import { quote, say } from "../../inside.js";

export const badGlob = (): string =>
  say("glob.malformed", "expected a pattern of 1 to 4096 characters with closed brackets, such as src/**/*.ts");
export const badSet = (): string => say("glob.badSet", "its square brackets hold a backward range or an unknown class");
export const tooManyChoices = (): string => say("glob.tooLarge", "its braces expand to more than 100,000 characters");

export const alsoInput = (path: string): string =>
  path === "-"
    ? say("output.stdoutIsInput", "Standard output is the same file as the input. Write to another file.")
    : say("output.isInput", "The output {path} is the same file as the input. Write to another file.", {
        path: quote(path),
      });
