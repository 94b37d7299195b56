import { attempt, root } from "../api/token.js";
import type { Values } from "../fields/values.js";

/**
 * Unsaved changes, kept in the browser. Each sitting writes under a key of its own, so no tab overwrites
 * another's. It is `open` while it lasts, then `left`; what the writer chose against is `aside`.
 */
export type Draft = {
  key: string;
  tab: string;
  state: "open" | "left" | "aside";
  at: number;
  /** The article, and the version that the changes were made on. A new article has neither. */
  id?: string | undefined;
  version?: number | undefined;
  title: string;
  changes: Values;
};

const PREFIX = `copydesk ${root.pathname} draft `;
const TAB = "copydesk tab";

// What localStorage had no room for.
const homeless = new Map<string, Draft>();

/** Names this tab, across reloads. */
export const tab: string = attempt(() => sessionStorage.getItem(TAB)) ?? newKey();
attempt(() => sessionStorage.setItem(TAB, tab));

addEventListener("beforeunload", (event) => {
  if (homeless.size > 0) event.preventDefault();
});

/** A key that no other draft has. */
export function newKey(): string {
  return crypto.getRandomValues(new BigUint64Array(1))[0]?.toString(36) ?? "";
}

/** Keeps a draft, and says whether it will outlast this tab. */
export function keepDraft(draft: Draft): boolean {
  const [key, text] = [PREFIX + draft.key, JSON.stringify(draft)];
  try {
    localStorage.setItem(key, text);
    if (homeless.delete(draft.key)) sessionStorage.removeItem(key);
    return true;
  } catch {
    homeless.set(draft.key, draft);
    // This has a quota of its own, and outlasts a reload.
    attempt(() => sessionStorage.setItem(key, text));
    return false;
  }
}

/** Forgets a draft. */
export function dropDraft(key: string): void {
  homeless.delete(key);
  attempt(() => localStorage.removeItem(PREFIX + key));
  attempt(() => sessionStorage.removeItem(PREFIX + key));
}

/** Every draft, newest first. */
export function allDrafts(): Draft[] {
  const stored = (storage: Storage): Draft[] =>
    Object.keys(storage)
      .filter((key) => key.startsWith(PREFIX))
      .flatMap((key) => attempt(() => JSON.parse(storage.getItem(key) ?? "") as Draft) ?? []);
  // Of one draft's copies, the later source has the newer.
  const copies = [attempt(() => stored(localStorage)), attempt(() => stored(sessionStorage)), [...homeless.values()]];
  const byKey = new Map(copies.flatMap((drafts) => drafts ?? []).map((draft) => [draft.key, draft]));
  return [...byKey.values()].sort((a, b) => b.at - a.at);
}

/** The draft to go on with: the one asked for, else this tab's, else an article's newest that no tab has open. */
export function draftToResume(id: string | undefined, wanted: string | null): Draft | undefined {
  const drafts = allDrafts().filter((draft) => draft.id === id && draft.state !== "aside");
  return (
    drafts.find(({ key }) => key === wanted) ??
    drafts.find((draft) => draft.tab === tab) ??
    drafts.find(({ state }) => state === "left" && id !== undefined)
  );
}
