import { isRecord } from "../casting/outside.js";

const MAX_DEPTH = 16;

/** Nests a query string's pairs: `near[lat]=1`, `near.lat=1`, `tags=a&tags=b` and `tags[]=a`. */
export function nestQuery(query: URLSearchParams): Record<string, unknown> {
  // With no prototype, `__proto__` and `constructor` are keys like any other.
  const root: Record<string, unknown> = Object.create(null);
  for (const [name, value] of query) {
    const path = name.split(/[.[\]]+/, MAX_DEPTH).filter(Boolean);
    const key = path.pop();
    if (key === undefined) continue;
    let holder = root;
    for (const step of path) {
      if (!isRecord(holder[step])) holder[step] = Object.create(null);
      holder = holder[step] as Record<string, unknown>;
    }
    const earlier = holder[key];
    if (Array.isArray(earlier)) earlier.push(value);
    else if (earlier !== undefined) holder[key] = [earlier, value];
    else holder[key] = name.endsWith("[]") ? [value] : value;
  }
  return root;
}

/** Whether a query's escapes spell UTF-8. `URLSearchParams` would put U+FFFD where they do not. */
export function isUtf8Query(search: string): boolean {
  try {
    decodeURIComponent(search.replace(/%(?![0-9a-f]{2})/gi, ""));
    return true;
  } catch {
    return false;
  }
}
