import { signal } from "@preact/signals";

// Routes stand in the fragment: they need nothing of a proxy, and no log gets a search or a draft's id.

/** Where the writer is: `#/articles/ID/history?x=y` has the path `["articles", ID, "history"]`. */
export const route = signal(read());

/** Where the list was last, to come back to. */
export const lastList = { href: "#/" };

addEventListener("hashchange", () => {
  route.value = read();
});

/** Goes to a route. With `replace`, the back button skips the present one. */
export function go(href: string, { replace = false } = {}): void {
  history[replace ? "replaceState" : "pushState"](null, "", href);
  route.value = read();
}

/** A link to a route, less its empty parameters. */
export function hrefOf(path: string, params: Record<string, string> = {}): string {
  const query = String(new URLSearchParams(Object.entries(params).filter(([, value]) => value)));
  return `#/${path}${query && `?${query}`}`;
}

function read(): { path: string[]; params: URLSearchParams } {
  const [, path = "", query] = /^#?([^?]*)(.*)/.exec(location.hash) ?? [];
  return { path: path.split("/").filter(Boolean), params: new URLSearchParams(query) };
}
