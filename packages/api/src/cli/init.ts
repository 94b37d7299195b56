import { writeFileSync } from "node:fs";
import { CONFIG_NAMES, findConfig } from "../config/find.js";
import { configFlag } from "./settings.js";
import { printable } from "./terminal.js";

const TEMPLATE = `// Every copydesk command reads this file. Restart the server after a change.
import { defineConfig, p } from "copydesk";

export default defineConfig({
  // The flags, in camel case. A flag or an environment variable beats them.
  settings: {
    // timezone: "Europe/Berlin",
  },

  // Your own fields. Each is in GraphQL, REST, import, export and the editor's page.
  // Removing or changing one loses no value: see copydesk check.
  fields: {
    summary: p.optional(p.string({ squish: true, max: 160 })),
    // section: { schema: p.optional(p.oneOf(["news", "long-read"]), "news"), filter: true },
    // legalNote: { schema: p.optional(p.string()), private: true },
  },

  // A rule sees the whole article as it would be stored, and returns an error or nothing.
  rules: [
    // (article) => article.publishedAt && !article.summary && { path: ["summary"], code: "required", message: "is required to publish" },
  ],
});
`;

/** Writes a config file to start from. It overwrites nothing, and hides no config that the folder has. */
export function init(given: Record<string, unknown>): void {
  const file = configFlag.read(given).config ?? findConfig() ?? CONFIG_NAMES[0];
  try {
    writeFileSync(file, TEMPLATE, { flag: "wx" });
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new Error(
      code === "EEXIST" ? `${file} exists already, and is left as it is.` : `Cannot write ${file}: ${message}.`,
    );
  }
  console.log(printable(`Wrote ${file}. Edit it, then run copydesk serve.`));
}
