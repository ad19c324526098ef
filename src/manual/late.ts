export { showManual } from "./answer.js";
export { renderManPages } from "./pages.js";
export { renderManual } from "./render.js";
