/** The page's files by name, as text: `editor.js`, `editor.css`, `icon.svg` and `licenses.txt`. */
export declare const files: Readonly<Record<string, string>>;
