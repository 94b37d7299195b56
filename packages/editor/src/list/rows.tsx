import type { JSX } from "preact";
import { useEffect, useMemo, useRef } from "preact/hooks";
import type { Row } from "../api/lists.js";
import { allDrafts } from "../desk/drafts.js";
import { formatTime } from "../fields/time.js";
import { StatusMark } from "../shell/parts.js";
import { hrefOf } from "../shell/route.js";

const MAX_TAGS = 6;

// The article that was last opened from the list. The way back leads to its row.
let opened: string | undefined;

/** A page's articles. */
export function Rows({ rows, tagLink }: { rows: Row[]; tagLink(tag: string): string }): JSX.Element {
  const left = useRef<HTMLAnchorElement>(null);
  useEffect(() => {
    if (!document.activeElement?.closest("search")) left.current?.focus();
    opened = undefined;
  }, []);
  return (
    <ul class="rows" aria-label="Articles">
      {rows.map(({ article: { id, title, status, publishedAt, updatedAt, tags }, snippet }) => (
        <li key={id}>
          <div>
            <a
              class="title"
              href={hrefOf(`articles/${id}`)}
              ref={id === opened ? left : null}
              onClick={() => {
                opened = id;
              }}
            >
              <bdi>{title}</bdi>
            </a>
            {snippet && (
              <p class="snippet" dir="auto">
                {snippet.map(({ text, match }, index) => (match ? <mark key={index}>{text}</mark> : text))}
              </p>
            )}
            <p class="facts">
              <time dateTime={publishedAt ?? updatedAt}>
                {publishedAt ? formatTime(publishedAt) : `Edited ${formatTime(updatedAt)}`}
              </time>
              {tags.slice(0, MAX_TAGS).map((tag) => (
                <a key={tag} class="chip" href={tagLink(tag)}>
                  <bdi>{tag}</bdi>
                </a>
              ))}
              {tags.length > MAX_TAGS && <span>and {tags.length - MAX_TAGS} more</span>}
            </p>
          </div>
          <StatusMark status={status} />
        </li>
      ))}
    </ul>
  );
}

/** The way back to text that was never saved, even of an article that has since been deleted. */
export function Unsaved(): JSX.Element | null {
  const drafts = useMemo(allDrafts, []);
  if (drafts.length === 0) return null;
  return (
    <section class="unsaved" aria-labelledby="unsaved">
      <h2 id="unsaved">Unsaved in this browser</h2>
      <ul>
        {drafts.map(({ key, id, title, at }) => (
          <li key={key}>
            <a href={hrefOf(id ? `articles/${id}` : "new", { draft: key })}>
              <bdi>{title.trim() || "Untitled"}</bdi>
            </a>
            <span class="hint">{formatTime(at)}</span>
          </li>
        ))}
      </ul>
    </section>
  );
}

/** What stands in place of no articles. */
export function Empty({ unfiltered }: { unfiltered: boolean }): JSX.Element {
  return unfiltered ? (
    <div class="empty">
      <h2>No articles yet</h2>
      <p>
        <a href={hrefOf("new")}>Write the first one</a>, or import what you have from Markdown, WordPress, Ghost, CSV or
        JSON:
      </p>
      <code>copydesk import ./posts</code>
    </div>
  ) : (
    <div class="empty" role="status">
      <h2>No article matches</h2>
      <p>
        <a href={hrefOf("")}>Show all articles</a>
      </p>
    </div>
  );
}
