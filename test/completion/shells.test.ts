import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { standaloneBash } from "weaver-ts/completion";
import { message } from "../support/parse.js";
import { root, scratch } from "../support/scratch.js";
import { installed } from "../support/tools.js";
import { AWKWARD, DESCRIPTION } from "./app.js";
import { cli, EDGES } from "./shell-app.js";

const folder = scratch();
const cwd = join(folder.dir, "work");
for (const name of ["my notes.txt", "src/a.ts", "script.sh", "data.JSON", "data.txt", "odd dir/it's"])
  folder.write(`work/${name}`, "");

// Asked by a script, the program first prints what is no answer.
// The scripts of 1.0.0 take a line that says only "file" for one, so they get a PLAIN banner.
const main = `import { Cli } from "weaver-ts";
  import { cli } from ${JSON.stringify(join(root, "test/completion/shell-app.ts"))};
  if (process.argv[3] === "--") { process.stdout.write("A banner\\n" + (process.env.PLAIN ?? "word banner\\nfile")); console.error("noise"); }
  Cli.parseOrExit(cli);`;
folder.install("answer", folder.write("main.ts", main));
// Run by a test with Enter, it saves its words. That needs no Node, which would start hundreds of times more.
const saved = join(folder.dir, "words");
const app = `#!/bin/sh
  case $1 in --completion*) exec answer "$@" ;; esac
  printf '%s\\0' "$@" > '${saved}'
  printf '\\nThe words are saved.\\n'`;
folder.write("bin/app", app, 0o755);
folder.write("standalone.bash", standaloneBash(cli));
folder.write("functions/_app", message(cli, "--completion zsh"));
folder.write("app.nu", message(cli, "--completion nu"));
for (const shell of ["bash", "zsh", "fish"]) {
  const script = readFileSync(join(root, `compat/released/1.0.0/saved/ship.${shell}`), "utf8");
  folder.write(`released.${shell}`, script.replaceAll("ship", "app"));
}

const BASH = ["bash", "--noprofile", "--norc"];
const ZSH = ["zsh", "-f"];
const FISH = ["fish", "--no-config"];
const NU = ["nu", "--no-config-file", "--no-history"];
const COMPINIT = "autoload -Uz compinit; compinit -u";
const BASH_ALIAS = "alias r='A=1 app remote'; complete -F _weaver_app r";
const ZSH_ALIAS = "alias r='A=1 app remote'";
const NO_HINTS = "set fish_autosuggestion_enabled 0";

/** What is typed after `app`, or instead of it if it starts with `^`. TAB is pressed at each `\t`, or else at the end. */
const released = [
  ["--task=db:u", ["--task=db:up"]],
  ["--task db:d", ["--task", "db:down"]],
  ["n\tnext", ["new york", "next"]],
  ["'new y", ["new york"]],
  ['"new y', ["new york"]],
  ["--text 'a show' rem", ["--text", "a show", "remote"]],
  ["remote show --aw", ["remote", "show", "--awkward"]],
  ["--tags=red,g", ["--tags=red,green"]],
  ["--file my", ["--file", "my notes.txt"]],
  ["--file=my", ["--file=my notes.txt"]],
  ["--text sc", ["--text", "script.sh"]],
  ["--dir s\ta.ts", ["--dir", "src/a.ts"]],
  ["--broken m", ["--broken", "m"]],
];
const everywhere = [
  ...released,
  ...AWKWARD.map((word) => [`--awkward ${word[0]}`, ["--awkward", word]]),
  ...[2, 6, 7].flatMap((row) => [`'`, `"`].map((mark) => [`--awkward ${mark}${row + 1}`, ["--awkward", AWKWARD[row]]])),
  ...EDGES.slice(0, 3).flatMap((word) => [`'`, `"`].map((mark) => [`--edge ${mark}${word[0]}`, ["--edge", word]])),
  ["--edge '$a", ["--edge", "$all"]],
  ["-osc", ["-oscript.sh"]],
  ["-vosr\t\t", ["-vosrc/a.ts"]],
  ["-vtdb:u", ["-vtdb:up"]],
  ["--files script.sh,my", ["--files", "script.sh,my notes.txt"]],
  ["--search src:sc", ["--search", "src:script.sh"]],
  ["--search=od\t\t", ["--search=odd dir/it's"]],
  ["@sc\tnext", ["@script.sh", "next"]],
  ["--json da", ["--json", "data.JSON"]],
  ["--json=sr\tx", ["--json=src/x"]],
  ["--json sc", ["--json", "sc"]],
  ["--dir sc", ["--dir", "sc"]],
  ["--json ~/work/da", ["--json", join(cwd, "data.JSON")]],
  ["forms ad\tor\t", ["forms", "add", "origin"]],
  ["forms drop al", ["forms", "drop", "all"]],
  ["groups --codec vp9 in to out --cod\th\t", ["groups", "--codec", "vp9", "in", "to", "out", "--codec", "h264"]],
  ["hosts --peer a --wait 1 --pe\tb --wa\t", ["hosts", "--peer", "a", "--wait", "1", "--peer", "b", "--wait"]],
  ["chain build --fast cle\tbui\t--fa\t", ["chain", "build", "--fast", "clean", "build", "--fast"]],
  ["^r remov", ["remote", "remove"]],
  ["^~/bin/app rem", ["remote"]],
];
const posix = [
  ["new\\ y", ["new york"]],
  ["--files my\\ notes.txt,sc", ["--files", "my notes.txt,script.sh"]],
  ["2>log rem", ["remote"]],
  ["2> log <script.sh rem", ["remote"]],
  ["--text '>' rem", ["--text", ">", "remote"]],
  ["<scr\trem\t", ["remote"]],
  ["--text $(printf %s ')' b) rem", ["--text", ")b", "remote"]],
  ["--file $HOME/work/sc", ["--file", join(cwd, "script.sh")]],
  ["--json $HOME/work/da", ["--json", join(cwd, "data.JSON")]],
  ["^$HOME/bin/app rem", ["remote"]],
  ["^A=1 app rem", ["remote"]],
];
const callbacks = [
  ["--user g", ["--user", "grace"]],
  ["--place sta", ["--place", "stash"]],
  ["--place scr", ["--place", "script.sh"]],
  ["--place sr\tx", ["--place", "src/x"]],
  ["--place ~/x", ["--place", join(folder.dir, "x y")]],
  ["--home ", ["--home", join(folder.dir, "x")]],
  ["--key-of h\tx", ["--key-of", "host:x"]],
  ["--key-of p\tx", ["--key-of", "portx"]],
];
const bash = [...everywhere, ...posix];
const old = [...released, ["--key-of h", ["--key-of", "host:"]], ["--json sr\tx", ["--json", "src/x"]]];

const setups = [
  {
    title: "bash",
    shell: BASH,
    setup: `eval "$(app --completion bash)"; ${BASH_ALIAS}`,
    cases: [...bash, ...callbacks],
  },
  { title: "bash, standalone", shell: BASH, setup: `source ~/standalone.bash; ${BASH_ALIAS}`, cases: bash },
  {
    title: "bash without compopt",
    shell: BASH,
    setup: `enable -n compopt; BASH_COMPAT=3.2; eval "$(app --completion bash)"; ${BASH_ALIAS}`,
    cases: [...bash, ...callbacks],
  },
  {
    title: "zsh",
    shell: ZSH,
    setup: `${COMPINIT}; eval "$(app --completion zsh)"; ${ZSH_ALIAS}`,
    cases: [...bash, ...callbacks, ["--text `printf %s a b` rem", ["--text", "ab", "remote"]]],
  },
  {
    title: "zsh, from fpath, with a matcher-list and complete_aliases",
    shell: ZSH,
    setup:
      `fpath=(~/functions $fpath); ${COMPINIT}; zstyle ':completion:*' matcher-list '' 'm:{a-zA-Z}={A-Za-z}' 'l:|=*'
      setopt complete_aliases; ${ZSH_ALIAS}; compdef r=app`.replace("\n", ";"),
    cases: [
      ["REM", ["remote"]],
      ["--AWK", ["--awkward"]],
      ["--task=DB:U", ["--task=db:up"]],
      ["--tags red,GR", ["--tags", "red,green"]],
      ["--user GR", ["--user", "grace"]],
      ["--json DA", ["--json", "data.JSON"]],
      ["york", ["new york"]],
      ["^r remov", ["remote", "remove"]],
    ],
  },
  {
    title: "fish",
    shell: FISH,
    setup: `${NO_HINTS}; app --completion fish | source; alias r='app remote'`,
    cases: [...everywhere, ...posix, ...callbacks],
  },
  {
    title: "Nushell",
    shell: NU,
    setup: "source ~/app.nu; alias r = app remote",
    cases: [
      ...everywhere,
      ...callbacks,
      ["e> log rem", ["remote"]],
      ["--text (echo 'a b') rem", ["--text", "a b", "remote"]],
      ['--text $"a(1)" rem', ["--text", "a1", "remote"]],
      ["--text $env.LANG rem", ["--text", "C.UTF-8", "remote"]],
    ],
  },
  { title: "bash, with the script of 1.0.0", shell: BASH, setup: "export PLAIN=x; source ~/released.bash", cases: old },
  {
    title: "zsh, with the script of 1.0.0",
    shell: ZSH,
    setup: `${COMPINIT}; export PLAIN=x; source ~/released.zsh`,
    cases: old,
  },
  {
    title: "fish, with the script of 1.0.0",
    shell: FISH,
    setup: `${NO_HINTS}; set -x PLAIN x; source ~/released.fish`,
    cases: old,
  },
];

const soon = (check, interval = 25) => vi.waitFor(check, { timeout: 20_000, interval });

for (const [index, { title, shell, setup, cases }] of setups.entries()) {
  describe.runIf(installed("tmux", shell[0]))(`TAB in ${title}`, () => {
    const tmux = (...args) =>
      execFileSync("tmux", ["-u", "-f", "/dev/null", "-L", `weaver-${process.pid}-${index}`, ...args], {
        cwd,
        env: folder.env,
        encoding: "utf8",
      });
    const screen = () => tmux("capture-pane", "-p", "-J");
    const type = (text) => tmux("send-keys", "-l", "--", text);
    /** The first screen that has this text. */
    const showing = (text) =>
      soon(() => {
        const shown = screen();
        expect(shown).toContain(text);
        return shown;
      });
    let runs = 0;
    /** Runs a command, and leaves an empty screen. */
    async function settle(command) {
      runs++;
      type(`${command}; clear; printf 'ready%s\\n' ${runs}\r`);
      await showing(`ready${runs}`);
    }

    beforeAll(async () => {
      tmux("new-session", "-d", "-x", "160", "-y", "60", ...shell);
      await settle(setup);
    });
    afterAll(() => tmux("kill-server"));

    test.each(cases)("%j becomes %j", async (typed, words) => {
      await settle("true");
      rmSync(saved, { force: true });
      const line = typed[0] === "^" ? typed.slice(1) : `app ${typed}`;
      type(`${line}${line.includes("\t") ? "" : "\t"}\r`);
      // Where Nushell finds nothing, the first Enter only closes its menu.
      if (shell === NU) type("\r");
      // Each look at the screen starts a process, and a look for a file does not.
      await soon(() => expect(existsSync(saved)).toBe(true), 5);
      expect(await showing("The words are saved.")).not.toMatch(/noise|banner/);
      expect(readFileSync(saved, "utf8").split("\0").slice(0, -1)).toEqual(words);
    });

    /** The screen once TAB has listed what `last` is part of. */
    async function listing(typed, last) {
      await settle("true");
      type(`app ${typed}${shell === BASH ? "\t\t" : "\t"}`);
      await showing(last);
      const text = screen();
      tmux("send-keys", shell === NU ? "C-c" : "C-u");
      return text;
    }

    test("a description is shown as written, and nothing in it, in a candidate or on the line has run", async () => {
      const substitution = shell === NU ? "(touch ran)" : '"$(touch ran)"';
      expect(await listing(`--text ${substitution} s`, "Send things.")).toContain(DESCRIPTION);
      expect(existsSync(join(cwd, "ran"))).toBe(false);
    });

    test.runIf(cases !== old)(
      "a list of files has the folders, and only the files with an extension that fits",
      async () => {
        const text = await listing("--json ", "src/");
        expect(text).toContain("data.JSON");
        expect(text).not.toMatch(/data.txt|script.sh|banner/);
      },
    );

    test("a subcommand does not get the options of its namesake", async () => {
      expect(await listing("remote show --", "--urls")).not.toContain("--all");
    });
  });
}

test("the bash scripts use nothing that came after bash 3.2, but compopt with its complaint hidden", () => {
  const scripts = message(cli, "--completion bash") + standaloneBash(cli);
  expect(scripts).not.toMatch(
    /mapfile|readarray|(declare|local) -[Anglu]|;;?&|&>>|\|&|\[-\d\]|\$\{\w+(,|\^|@)|BASH_ALIASES/,
  );
  expect(scripts.match(/compopt.*/g).filter((line) => !line.includes(">/dev/null"))).toEqual([]);
});

test.runIf(installed("bash"))("the filter in the docs keeps a banner out of the script", () => {
  const filter = /sed -n '.*?'/.exec(readFileSync(join(root, "docs/reference/completion.md"), "utf8"))[0];
  const line = `eval "$({ echo 'echo a banner'; app --completion bash; } | ${filter})"; complete -p app`;
  expect(execFileSync("bash", ["-c", line], { env: folder.env, encoding: "utf8" })).toBe(
    "complete -F _weaver_app app\n",
  );
});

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

test.runIf(installed("nu"))("the Nushell script loads without a warning, and matches an ending in any case", () => {
  for (const name of ["a.JSON", "b.json", "c.txt"]) folder.write(`endings/${name}`, "");
  const program = folder.write("endings.sh", "#!/bin/sh\nprintf 'file\\t\\t.Json\\n'\n", 0o755);
  const code = `source app.nu; _weaver_app ['${program}' endings/] | get display_override | str join ' '`;
  const ran = spawnSync("nu", [...NU.slice(1), "-c", code], { cwd: folder.dir, env: folder.env, encoding: "utf8" });
  expect([ran.stderr, ran.stdout.trim()]).toEqual(["", "endings/a.JSON endings/b.json"]);
});
