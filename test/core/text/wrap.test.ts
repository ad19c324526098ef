// Chinese and Japanese, which wrap between characters.
import { expect, test } from "vitest";
import { Cli, Opt, Param } from "weaver-ts";
import { width } from "../../../src/core/text/width.js";
import { wrap } from "../../../src/core/text/wrap.js";
import { finish, message } from "../../support/parse.js";

const japanese =
  "設定は「config.json」から読み込まれます。ファイル（省略可）がない場合、ちょっとだけ --force を使います！";
const chinese = "从“配置文件”读取设置（如果有的话），然后退出。请参阅《手册》、𠮷野家：第12章。";

test.each([japanese, chinese, `\x1b[1m${japanese.replace(/[「（]|json|省略可/g, "$&\x1b[0m")}`])(
  "no line of %j is too wide, starts with a closing mark or ends with an opening one",
  (text) => {
    const bare = (each) => each.replace(/.\[\dm/g, "");
    for (let columns = 20; columns < 70; columns++) {
      const lines = wrap(text, columns, true).map(bare);
      expect(lines.join("").replaceAll(" ", "")).toBe(bare(text).replaceAll(" ", ""));
      expect(lines.filter((line) => width(line) > columns || /^[。、，！：」）》”ょっ]|[「（《“]$/.test(line))).toEqual(
        [],
      );
    }
  },
);

test.each([
  ["Use 设置文件里的所有内容都会被读取", ["Use 设置文件里的所有", "内容都会被读取"]],
  ["一二三四五六七八九十。", ["一二三四五六七八九", "十。"]],
  ["一二三四五六七--force八", ["一二三四五六七", "--force八"]],
  ["一二三四五六七八 [必須]", ["一二三四五六七八", "[必須]"]],
  ["见 /home/文档/一二三四五六七八。然后退出", ["见", "/home/文档/一二三四五六七八。", "然后退出"]],
  ["请见：https://example.com/a/b。然后退出", ["请见：", "https://example.com/a/b。", "然后退出"]],
  ["가나다라마 바사아자차카", ["가나다라마", "바사아자차카"]],
])("%s wraps as %j", (text, lines) => expect(wrap(text, 20)).toEqual(lines));

test("columns and carets line up", () => {
  const fields = Cli.weave(
    { a: Opt.flag({ short: "名", help: chinese }), b: Opt.u8({ long: "size", default: 1, help: japanese }) },
    { file: Param.str({ name: "file" }) },
  );
  const cli = finish(fields, { layout: { width: 50 } });
  const rows = cli.help().split("Options:\n")[1].split("\n");
  expect(new Set(rows.map((row) => width(/^ +(-.*? {2,})?/.exec(row)[0]))).size).toBe(1);
  expect(message(cli, "文書 --size 大きい")).toContain(`  app 文書 --size 大きい\n${" ".repeat(18)}^^^^^^`);
});
