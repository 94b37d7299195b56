export { type ContentFormat, contentFormats } from "./formats.js";
export { toHtml } from "./to-html.js";
export { toPlainText } from "./to-plain-text.js";
