export const STILL_RUNNING = "The command is still running. Press Ctrl-C again to end the program.";
