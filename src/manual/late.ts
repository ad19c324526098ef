// Rare code, which Node loads at its first use: making and writing a manual.

export { showManual } from "./answer.js";
export { renderManPages } from "./pages.js";
export { renderManual } from "./render.js";
