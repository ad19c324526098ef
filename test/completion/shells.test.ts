import { execFileSync, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { standaloneBash } from "weaver-ts/completion";
import { message } from "../support/parse.js";
import { root, scratch } from "../support/scratch.js";
import { installed } from "../support/tools.js";
import { AWKWARD, cli, DESCRIPTION } from "./app.js";

const folder = scratch();
const cwd = join(folder.dir, "work");
for (const name of ["my notes.txt", "src/a.ts", "script.sh"]) folder.write(`work/${name}`, "");

// Run by a test with Enter, the program prints its words. Asked by a script, it first prints what is no answer.
const main = `import { Cli } from "weaver-ts";
  import { cli } from ${JSON.stringify(join(root, "test/completion/app.ts"))};
  if (process.argv[2]?.startsWith("--completion")) {
    if (process.argv[3] === "--") { console.log("A banner"); console.error("noise"); }
    Cli.parseOrExit(cli);
  } else console.log("\\nwords " + JSON.stringify(process.argv.slice(2)));`;
folder.install("app", folder.write("main.ts", main));
folder.write("standalone.bash", standaloneBash(cli));
folder.write("functions/_app", message(cli, "--completion zsh"));

const BASH = ["bash", "--noprofile", "--norc"];
const setups = [
  { title: "bash", shell: BASH, setup: "source <(app --completion bash)" },
  { title: "bash, standalone", shell: BASH, setup: "source ~/standalone.bash", standalone: true },
  { title: "zsh", shell: ["zsh", "-f"], setup: "autoload -Uz compinit; compinit -u; source <(app --completion zsh)" },
  {
    title: "zsh, from fpath",
    shell: ["zsh", "-f"],
    setup: "fpath=(~/functions $fpath); autoload -Uz compinit; compinit -u",
  },
  {
    title: "fish",
    shell: ["fish", "--no-config"],
    setup: "set fish_autosuggestion_enabled 0; app --completion fish | source",
  },
];

for (const [index, { title, shell, setup, standalone }] of setups.entries()) {
  describe.runIf(installed("tmux", shell[0]))(`TAB in ${title}`, () => {
    const tmux = (...args) =>
      execFileSync("tmux", ["-u", "-f", "/dev/null", "-L", `weaver-${process.pid}-${index}`, ...args], {
        cwd,
        env: folder.env,
        encoding: "utf8",
      });
    const screen = () => tmux("capture-pane", "-p", "-J");
    const type = (text) => tmux("send-keys", "-l", "--", text);
    const until = (check) => vi.waitFor(() => check(screen()), { timeout: 20_000, interval: 25 });
    let runs = 0;
    /** Runs a command, and leaves an empty screen. */
    async function settle(command) {
      runs++;
      type(`${command}; clear; printf 'ready%s\\n' ${runs}\r`);
      await until((text) => expect(text).toContain(`ready${runs}`));
    }

    beforeAll(async () => {
      tmux("new-session", "-d", "-x", "160", "-y", "60", ...shell);
      await settle(setup);
    });
    afterAll(() => tmux("kill-server"));

    test.each([
      ["--task=db:u", ["--task=db:up"]],
      ["--task db:d", ["--task", "db:down"]],
      ["n", ["new york"]],
      ["'new y", ["new york"]],
      ['"new y', ["new york"]],
      ["new\\ y", ["new york"]],
      ["--text 'a show' rem", ["--text", "a show", "remote"]],
      ["remote show --a", ["remote", "show", "--awkward"]],
      ["--tags=red,g", ["--tags=red,green"]],
      ["--file my", ["--file", "my notes.txt"]],
      ["--file=my", ["--file=my notes.txt"]],
      ["--text sc", ["--text", "script.sh"]],
      ["--dir s\ta.ts", ["--dir", "src/a.ts"]],
      ["--broken m", ["--broken", "m"]],
      ...(standalone ? [] : [["--user g", ["--user", "grace"]]]),
      ...AWKWARD.map((word) => [`--awkward ${word[0]}`, ["--awkward", word]]),
      ["--awkward '3", ["--awkward", AWKWARD[2]]],
      ['--awkward "7', ["--awkward", AWKWARD[6]]],
      ['--awkward "8', ["--awkward", AWKWARD[7]]],
    ])("app %s becomes %j", async (typed, words) => {
      await settle("true");
      type(`app ${typed}${typed.includes("\t") ? "" : "\t"}\r`);
      await until((text) => expect(text).toMatch(/^words \[.*\]/m));
      expect(JSON.parse(screen().match(/^words (\[.*\])/m)[1])).toEqual(words);
      expect(screen()).not.toMatch(/noise|banner/);
    });

    /** The screen once TAB has listed what `last` is part of. */
    async function listing(typed, last) {
      await settle("true");
      type(`app ${typed}${shell === BASH ? "\t\t" : "\t"}`);
      await until((text) => expect(text).toContain(last));
      const text = screen();
      tmux("send-keys", "C-u");
      return text;
    }

    test("a description is shown as written, and nothing in it or in a candidate has run", async () => {
      expect(await listing("s", "Send things.")).toContain(DESCRIPTION);
      expect(existsSync(join(cwd, "ran"))).toBe(false);
    });

    test("a subcommand does not get the options of its namesake", async () => {
      expect(await listing("remote show --", "--urls")).not.toContain("--all");
    });
  });
}

test("the bash scripts leave COMP_WORDBREAKS alone", () => {
  expect(message(cli, "--completion bash") + standaloneBash(cli)).not.toContain("COMP_WORDBREAKS");
});

test.runIf(installed("shellcheck"))("shellcheck passes the bash scripts", () => {
  const scripts = [folder.write("live.bash", message(cli, "--completion bash")), join(folder.dir, "standalone.bash")];
  expect(spawnSync("shellcheck", scripts, { encoding: "utf8", env: folder.env })).toMatchObject({
    status: 0,
    stdout: "",
  });
});
