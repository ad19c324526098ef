import { Http } from "weaver-ts/http";
import { document } from "./document.js";
import { standIn } from "./stand-in.js";

// A real client leaves `fetch` out.
await Http.run(Http.fromOpenApi(document), { name: "forge", fetch: standIn });
