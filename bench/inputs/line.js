// The line that every file in apps/ parses, and what it means.
//
// An app exports `parse(words)`, which defines the CLI and parses, and `normalise(result)`, which puts the library's
// own result in the shape of `expected`. Only `parse` is timed or bundled.

const head = "-vv --force --output dist --jobs 8 --ratio 0.75 --format json --tag red --tag blue build".split(" ");

export const fewFiles = ["a.txt", "b.txt", "c.txt"];

export const line = (files) => [...head, ...files];

export const expected = (files) => ({
  verbose: 2,
  force: true,
  quiet: false,
  output: "dist",
  jobs: 8,
  ratio: 0.75,
  format: "json",
  tags: ["red", "blue"],
  target: "build",
  files,
});

/** As many file names as make the whole line `words` long. */
export function filesFor(words) {
  const files = Array.from({ length: words - head.length }, (_, i) => `src/file-${i}.txt`);
  // V8 keeps a concatenation as a rope until it is read, whereas a process's words are flat.
  return JSON.parse(JSON.stringify(files));
}
