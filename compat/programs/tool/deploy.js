import { Opt, Value } from "weaver-ts";
import { app } from "./app.js";

const region = Opt.single({ long: "region", help: "Where to deploy.", parser: Value.choice(["eu", "us"]) });

export default app.command(region, { name: "deploy", run: (where) => console.log(`Deployed to ${where}.`) });
