import { signal } from "@preact/signals";

/** Where the API is: the script is at `admin/editor.js` below it, whatever a proxy puts in front. */
export const root = new URL("../", import.meta.url);

const KEY = `copydesk ${root.pathname} token`;

/** The token that requests carry. */
export const token = signal(attempt(() => sessionStorage.getItem(KEY) ?? localStorage.getItem(KEY)) ?? undefined);

/** Whether the server has turned a request away for its token. */
export const refused = signal(false);

/** Counts the times that the token was set, so that what failed is asked again even if it is the same. */
export const signIns = signal(0);

/** Keeps a token while this tab is open or, with `remember`, on this device. None signs out. */
export function setToken(value: string | undefined, remember = false): void {
  attempt(() => {
    for (const storage of [sessionStorage, localStorage]) storage.removeItem(KEY);
    if (value !== undefined) (remember ? localStorage : sessionStorage).setItem(KEY, value);
  });
  token.value = value;
  refused.value = false;
  signIns.value++;
}

/** Uses the browser's storage, which throws when it is full or turned off. */
export function attempt<T>(use: () => T): T | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}
