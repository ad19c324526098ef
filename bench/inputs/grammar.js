// A line of `count` groups, chained commands or words in a form, and what it means. Every other output has a codec.

const outputs = (count) =>
  Array.from({ length: count }, (_, at) => ({ codec: at % 2 ? "vp9" : "copy", file: `src/file-${at}.txt` }));
const wordsOf = ({ codec, file }) => (codec === "copy" ? [file] : ["-c", codec, file]);
const files = (count) => outputs(count).map(({ file }) => file);

export const shapes = {
  groups: { line: (count) => outputs(count).flatMap(wordsOf), expected: outputs },
  chain: {
    line: (count) => outputs(count).flatMap((each) => ["pack", ...wordsOf(each)]),
    expected: (count) => outputs(count).map((args) => ({ name: "pack", args })),
  },
  form: { line: files, expected: (count) => ({ name: "several", value: files(count) }) },
};
