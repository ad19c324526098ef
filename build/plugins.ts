import { readFileSync } from "node:fs";
import type { Plugin } from "esbuild";
import { eastAsianWidth } from "get-east-asian-width";

/** What another entry imports from the core's public API stays an import, so that the core loads once. */
export const sharedCore: Plugin = {
  name: "shared-core",
  setup(build) {
    const path = `./index${build.initialOptions.outExtension?.[".js"]}`;
    build.onResolve({ filter: /^(\.\.\/)+index\.js$/ }, () => ({ path, external: true }));
  },
};

/** ts-pattern builds all of its `P` patterns when it loads. Marked as pure, those that nothing uses are left out. */
export const leanTsPattern: Plugin = {
  name: "lean-ts-pattern",
  setup(build) {
    build.onLoad({ filter: /ts-pattern.dist.index\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace(/=(\w)\(p\(/g, "=/*@__PURE__*/$1(/*@__PURE__*/p("),
    }));
  },
};

/**
 * get-east-asian-width builds five tables when it loads. Its answer for every code point is taken now, as one pattern
 * that is compiled on first use. Emoji are left out, since `src/text/width.ts` has measured them before it asks.
 */
export const leanWidth: Plugin = {
  name: "lean-width",
  setup(build) {
    build.onLoad({ filter: /get-east-asian-width.index\.js$/ }, () => {
      const isWide = (code: number): boolean =>
        eastAsianWidth(code) === 2 && !/\p{Emoji_Presentation}/u.test(String.fromCodePoint(code));
      let ranges = "";
      for (let code = 0x80; code < 0x40000; code++) {
        if (!isWide(code)) continue;
        const start = code;
        while (isWide(code + 1)) code++;
        ranges += `${String.fromCodePoint(start)}-${String.fromCodePoint(code)}`;
      }
      const pattern = JSON.stringify(`[${ranges}]`);
      return {
        contents: `let wide; export function eastAsianWidth(code) { return (wide ??= new RegExp(${pattern}, "u")).test(String.fromCodePoint(code)) ? 2 : 1; }`,
      };
    });
  },
};
