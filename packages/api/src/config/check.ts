import * as p from "@copydesk/core/params";
import { readEndpoints } from "../webhooks/endpoint.js";
import type { Config } from "./define.js";
import { allSettings } from "./settings.js";

const KEYS = ["settings", "fields", "rules", "slug", "graphql", "plugins", "webhooks"];
const LISTS = ["token", "corsOrigin", "reservedSlugs"];

/** Checks what belongs to the program, and throws on the first fault. The core checks `fields`, `rules` and `slug`. */
export function checkConfig(exported: unknown): Config {
  const config = known("", exported, KEYS);
  const { graphql, plugins = [], webhooks, settings = {} } = config;
  if (graphql !== undefined && typeof graphql !== "function") throw new Error("graphql must be a function");
  if (!Array.isArray(plugins)) throw new Error("plugins must be a list");
  for (const [index, plugin] of plugins.entries()) {
    if (!isObject(plugin)) throw new Error(`plugins.${index} must be a Yoga plugin, which is an object`);
  }
  readEndpoints(webhooks);
  const given = Object.entries(known("settings", settings, Object.keys(allSettings.entries)))
    .filter(([, value]) => value !== undefined && value !== null)
    .map(([key, value]) => [key, LISTS.includes(key) && typeof value === "string" ? splitList(value) : value]);
  const result = p.cast(allSettings, Object.fromEntries(given));
  if (!result.ok) throw new Error(result.errors.map((error) => `settings.${p.describeErrors([error])}`).join("; "));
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

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
