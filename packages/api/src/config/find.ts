import { existsSync } from "node:fs";

/** The config file's names, in the order that they are looked for. */
export const CONFIG_NAMES = ["copydesk.config.ts", "copydesk.config.js", "copydesk.config.mjs"] as const;

/** The current folder's config file, if it has one. */
export function findConfig(): string | undefined {
  return CONFIG_NAMES.find((name) => existsSync(name));
}
