export { ofSchema } from "./schema.js";
