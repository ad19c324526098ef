import { say } from "../../inside.js";

export const stillRunning = (): string =>
  say("repl.stillRunning", "The command is still running. Press Ctrl-C again to end the program.");
