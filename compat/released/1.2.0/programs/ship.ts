import { Cli } from "weaver-ts";
import { ship } from "./ship-cli.js";

await Cli.run(ship, (value) => console.log(JSON.stringify(value)));
