import { expect } from "vitest";
import { Cli, Name, Opt, Param, Value } from "weaver-ts";
import { reads, refuses } from "../../support/lines.js";
import { finish } from "../../support/parse.js";

const named = (word, ...aliases) => ({ long: Name.exact(word), aliases: aliases.map((alias) => Name.exact(alias)) });
const fields = Cli.weave(
  {
    overwrite: Opt.maybeOneOf({ yes: Opt.flag({ short: "y" }), no: Opt.flag({ short: "n" }) }),
    hideBanner: Opt.flag(named("-hide_banner")),
    level: Opt.single({
      ...named("-loglevel", "-v"),
      parser: Value.choice({ quiet: "Say nothing.", error: "Only errors.", info: "Progress too." }),
      default: "info",
    }),
    // A setting applies to the next file, so one before -i is the input's and one after it is the output's.
    steps: Opt.sequence({
      input: Opt.str({ short: "i" }),
      format: Opt.str({ short: "f" }),
      seek: Opt.single({ ...named("-ss"), parser: Value.or(Value.time, Value.f64) }),
      rate: Opt.f64({ short: "r" }),
    }),
    videoCodec: Opt.maybeStr(named("-c:v", "-vcodec", "-codec:v")),
    audioCodec: Opt.maybeStr(named("-c:a", "-acodec")),
    codec: Opt.maybeStr({ short: "c" }),
    bitrate: Opt.maybeStr(named("-b:v")),
    pixels: Opt.maybeStr(named("-pix_fmt")),
    crf: Opt.maybe({ ...named("-crf"), parser: Value.between(Value.u8, 0, 51) }),
    filter: Opt.maybeStr(named("-vf", "-filter:v")),
    loops: Opt.maybeI32(named("-stream_loop")),
    noAudio: Opt.flag(named("-an")),
    maps: Opt.strList(named("-map")),
    metadata: Opt.list({ ...named("-metadata"), parser: Value.keyValue }),
  },
  { output: Param.str({ name: Name.exact("output_url") }) },
);
const ffmpeg = finish(fields, { name: "ffmpeg", repeat: "last" });
const steps = (...pairs) => pairs.map(([name, value]) => ({ name, value }));

reads(ffmpeg, [
  ["-i in.mov out.mp4", { steps: steps(["input", "in.mov"]), output: "out.mp4" }],
  [
    "-y -hide_banner -i a -c:v libx264 -crf 23 -pix_fmt yuv420p -c:a aac b",
    { overwrite: { name: "yes" }, videoCodec: "libx264", crf: 23, pixels: "yuv420p", codec: undefined },
  ],
  ["-i a -vcodec copy -c copy -an b", { videoCodec: "copy", codec: "copy", noAudio: true }],
  ["-v error -i a -vf scale=1280:-1 -b:v 2M b", { level: "error", filter: "scale=1280:-1", bitrate: "2M" }],
  ["-r 1 -i a -r 24 b", { steps: steps(["rate", 1], ["input", "a"], ["rate", 24]) }],
  [
    "-ss 00:01:30 -i a -ss 2.5 b",
    { steps: steps(["seek", { hour: 0, minute: 1, second: 30 }], ["input", "a"], ["seek", 2.5]) },
  ],
  ["-stream_loop -1 -i a -map 0 -map -0:a:1 b", { loops: -1, maps: ["0", "-0:a:1"] }],
  ["-i - -f wav -", { steps: steps(["input", "-"], ["format", "wav"]), output: "-" }],
  ["-i a -metadata 'title=My film' b", { metadata: [{ key: "title", value: "My film" }] }],
]);

refuses(ffmpeg, [
  ["-i a", "MissingParam", /<output_url>/],
  ["-i a -crf 60 b", "InvalidOptionValue", / -crf .*0 and 51/],
  ["-i a -pix_fmt -an b", "NoValueProvidedForOption", / -pix_fmt /],
  ["-i a -pix_fnt yuv420p b", expect.stringMatching(/^Unrecognized/), /Did you mean -pix_fmt/],
  ["-i a --pix_fmt yuv420p b", "UnrecognizedLongArg", /Did you mean -pix_fmt/],
  ["-loglevel eror -i a b", "InvalidOptionValue", /error/],
]);
