import * as p from "@copydesk/core/params";
import type { Config } from "./define.js";
import { allSettings } from "./settings.js";

const KEYS = ["settings", "fields", "rules", "slug", "graphql", "plugins", "webhooks"];
const LISTS = ["token", "corsOrigin", "reservedSlugs"];

const webhook = p.object({ url: p.string({ format: "url" }), secret: p.string(), drafts: p.optional(p.boolean()) });

/** Checks what belongs to the program, and throws on the first fault. The core checks `fields`, `rules` and `slug`. */
export function checkConfig(exported: unknown): Config {
  const config = known("", exported, KEYS);
  const { graphql, plugins = [], webhooks = [], settings = {} } = config;
  if (graphql !== undefined && typeof graphql !== "function") throw new Error("graphql must be a function");
  for (const [index, plugin] of list("plugins", plugins).entries()) {
    if (!isObject(plugin)) throw new Error(`plugins.${index} must be a Yoga plugin, which is an object`);
  }
  for (const [index, item] of list("webhooks", webhooks).entries()) {
    mustCast(`webhooks.${index}`, webhook, known(`webhooks.${index}`, item, Object.keys(webhook.entries)));
  }
  const given = Object.entries(known("settings", settings, Object.keys(allSettings.entries)))
    .filter(([, value]) => value !== undefined && value !== null)
    .map(([key, value]) => [key, LISTS.includes(key) && typeof value === "string" ? splitList(value) : value]);
  mustCast("settings", allSettings, Object.fromEntries(given));
  return { ...config, settings: Object.fromEntries(given) };
}

/** The items of a comma-separated list. */
export function splitList(text: string): string[] {
  return text.split(",").filter((item) => item.trim() !== "");
}

// A misspelt key would otherwise switch something off unnoticed.
function known(path: string, value: unknown, keys: string[]): Record<string, unknown> {
  if (!isObject(value)) throw new Error(`${path || "its default export"} must be an object`);
  const unknown = Object.keys(value).find((key) => !keys.includes(key));
  if (unknown === undefined) return value;
  throw new Error(`${path && `${path}.`}${unknown} is unknown; ${path || "a config"} takes ${keys.join(", ")}`);
}

function list(path: string, value: unknown): unknown[] {
  if (!Array.isArray(value)) throw new Error(`${path} must be a list`);
  return value;
}

function mustCast(path: string, schema: Parameters<typeof p.cast>[0], value: unknown): void {
  const result = p.cast(schema, value);
  if (!result.ok) throw new Error(result.errors.map((error) => `${path}.${p.describeErrors([error])}`).join("; "));
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
