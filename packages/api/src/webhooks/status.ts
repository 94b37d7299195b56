import { eventOf, type Log } from "@copydesk/core/internal";
import { type Place, readBookmarks } from "./bookmark.js";
import type { Endpoint } from "./endpoint.js";

/** How an endpoint stands. One that is not `configured` here is known by its origin alone, and its backlog is in entries. */
export type Status = {
  id: string;
  url: string;
  configured: boolean;
  started: boolean;
  backlog: number;
  nextTryAt: string | null;
  lastError: { message: string; at: string } | null;
};

const BATCH = 5000;

/** These endpoints, and then any others that the database still keeps entries for. */
export async function statusOf(log: Log, endpoints: readonly Endpoint[]): Promise<Status[]> {
  const bookmarks = await readBookmarks(log);
  const statuses: Status[] = [];
  for (const { id, url, drafts } of endpoints) {
    const place = bookmarks.get(id)?.place;
    bookmarks.delete(id);
    const backlog = place ? await countEvents(log, place.position, drafts) : 0;
    statuses.push({
      id,
      url: url.origin + url.pathname,
      configured: true,
      started: !!place,
      backlog,
      ...trouble(place),
    });
  }
  for (const [id, { place }] of bookmarks) {
    const backlog = (await log.bounds()).last - place.position;
    statuses.push({ id, url: place.origin, configured: false, started: true, backlog, ...trouble(place) });
  }
  return statuses;
}

async function countEvents(log: Log, after: number, drafts: boolean): Promise<number> {
  for (let [count, position] = [0, after]; ; ) {
    const entries = await log.read(position, BATCH);
    count += entries.filter((entry) => eventOf(entry, drafts)).length;
    if (entries.length < BATCH) return count;
    position = entries.at(-1)?.position ?? position;
  }
}

function trouble({ retry, lastError }: Partial<Place> = {}): Pick<Status, "nextTryAt" | "lastError"> {
  return {
    nextTryAt: retry ? new Date(retry.at).toISOString() : null,
    lastError: lastError ? { message: lastError.message, at: new Date(lastError.at).toISOString() } : null,
  };
}
