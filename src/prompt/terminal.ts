// Raw mode, and what the system does for a terminal that is not in it: Ctrl-C and Ctrl-Z become signals.

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const;
const SHOW_CURSOR = "\x1b[?25h";
const CANCELLED = 130;
/** The device number of /dev/tty on Linux. */
const OWN_TERMINAL = 0x500;

export interface Terminal {
  /** Stops the job until `fg`. */
  suspend(): void;
  /** Leaves the terminal as it was found. */
  release(): void;
}

/** Turns the echo off until `release`, or until the process ends in whatever way. */
export function holdTerminal(hidesCursor: () => boolean): Terminal {
  const { stdin, stderr } = process;
  const wasRaw = Boolean(stdin.isRaw);
  let released = false;
  const take = (): void => {
    if (released) return;
    stdin.setRawMode?.(true);
    for (const signal of SIGNALS) process.off(signal, onSignal).prependListener(signal, onSignal);
    process.off("exit", giveBack).on("exit", giveBack);
  };
  const giveBack = (): void => {
    if (hidesCursor()) stderr.write(`${SHOW_CURSOR}\n`);
    stdin.setRawMode?.(wasRaw);
    for (const signal of SIGNALS) process.off(signal, onSignal);
    process.off("exit", giveBack);
  };
  // It runs first and steps aside, so a listener of the program's decides as if it were alone.
  const onSignal = (signal: NodeJS.Signals): void => {
    giveBack();
    if (process.listenerCount(signal) === 0) {
      // Windows has no death by a signal, and sends only SIGINT and SIGHUP.
      if (process.platform === "win32") process.exit(signal === "SIGHUP" ? 129 : CANCELLED);
      process.kill(process.pid, signal);
    }
    setImmediate(take);
  };
  take();
  return {
    suspend() {
      giveBack();
      process.kill(job(), "SIGTSTP");
      take();
    },
    release() {
      if (!released) giveBack();
      released = true;
    },
  };
}

/** Ends the process after its `exit` listeners. A shell stops its loop only for a signal, which no exit code can say. */
export function endBy(signal: "SIGINT" | "SIGHUP" | undefined): never {
  if (signal && process.platform !== "win32") {
    process.once("exit", () =>
      process.removeAllListeners(signal).kill(signal === "SIGINT" ? job() : process.pid, signal),
    );
  }
  return process.exit(CANCELLED);
}

/**
 * Whom a key's signal is for: the whole process group, which holds the script that runs this program. If the keys come
 * from some other terminal than the group's, as under a test driver, it is for this process alone.
 */
function job(): number {
  const fs = process.getBuiltinModule("node:fs");
  try {
    fs.closeSync(fs.openSync("/dev/tty", "r"));
    const stat = process.platform === "linux" ? fs.readFileSync("/proc/self/stat", "latin1") : "";
    const controlling = Number(stat.slice(stat.lastIndexOf(")")).split(" ")[5]);
    const input = fs.fstatSync(0);
    const isOwn = controlling ? [controlling, OWN_TERMINAL].includes(input.rdev) : input.isCharacterDevice();
    return isOwn ? 0 : process.pid;
  } catch {
    return process.pid;
  }
}
