import type { Log } from "@copydesk/core/internal";
import type { Endpoint } from "./endpoint.js";

/** What the database knows of an endpoint. Times are milliseconds by the database's clock. */
export type Place = {
  origin: string;
  /** The last entry that it has got, or has no need of. */
  position: number;
  /** When a server last had it in its config, to within a day. */
  seenAt: number;
  /** While one server is delivering, the others keep off. */
  leasedUntil?: number | undefined;
  /** While it fails: how often in a row, and when it is tried next. */
  retry?: { failures: number; at: number } | undefined;
  lastError?: { message: string; at: number };
};

/** An endpoint's place as it was read or last saved. A change is `false`, and void, if another server's came between. */
export type Bookmark = {
  place: Place;
  now(): number;
  save(changes: Partial<Place>): Promise<boolean>;
  forget(): Promise<boolean>;
};

/** A day, in milliseconds. */
export const DAY_MS = 86_400_000;

/** The bookmark of every endpoint that any server has had, by its id. */
export async function readBookmarks({ bookmarks }: Log): Promise<Map<string, Bookmark>> {
  const { now, texts } = await bookmarks.read();
  const offset = now - Date.now();
  const open = (id: string, read: string): Bookmark => {
    let text = read;
    const bookmark: Bookmark = {
      place: JSON.parse(text),
      now: () => Date.now() + offset,
      async save(changes) {
        const place = { ...bookmark.place, ...changes, seenAt: bookmark.now() };
        const next = JSON.stringify(place);
        const saved = await bookmarks.swap(id, text, next);
        if (saved) [text, bookmark.place] = [next, place];
        return saved;
      },
      forget: () => bookmarks.swap(id, text, undefined),
    };
    return bookmark;
  };
  return new Map(Array.from(texts, ([id, text]) => [id, open(id, text)]));
}

/** An endpoint's bookmark. A new endpoint gets one at the log's end, and a known one is marked as still wanted. */
export async function enlist(log: Log, { id, origin }: Endpoint): Promise<Bookmark> {
  for (;;) {
    const bookmark = (await readBookmarks(log)).get(id);
    if (!bookmark) {
      const place: Place = { origin, position: (await log.bounds()).last, seenAt: Date.now() };
      await log.bookmarks.swap(id, undefined, JSON.stringify(place));
    } else if (bookmark.place.seenAt > bookmark.now() - DAY_MS || (await bookmark.save({}))) return bookmark;
  }
}
