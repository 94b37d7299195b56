import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Query } from "../api/lists.js";
import { go } from "../shell/route.js";

type Props = { query: Query; tags: string[]; link(change: Partial<Query>): string };

const STATUSES = { "": "All", DRAFT: "Drafts", SCHEDULED: "Scheduled", PUBLISHED: "Published" };
const PAUSE_MS = 150;

/** The status, the search box and the tag. */
export function Filters(props: Props): JSX.Element {
  const { query, tags, link } = props;
  const box = useRef<HTMLInputElement>(null);
  const timer = useRef<number | undefined>(undefined);
  const latest = useRef(props);
  latest.current = props;

  // The address writes to the box only when nothing newer has been typed there.
  useLayoutEffect(() => {
    if (box.current && timer.current === undefined && box.current.value !== query.q) box.current.value = query.q;
  }, [query.q]);
  useLayoutEffect(() => () => clearTimeout(timer.current), []);

  function search(): void {
    clearTimeout(timer.current);
    timer.current = setTimeout(() => {
      timer.current = undefined;
      go(latest.current.link({ q: box.current?.value ?? "" }), { replace: latest.current.query.q !== "" });
    }, PAUSE_MS);
  }

  return (
    <div class="filters">
      <nav class="tabs" aria-label="Status">
        {Object.entries(STATUSES).map(([status, label]) => (
          <a key={status} href={link({ status })} aria-current={status === query.status ? "page" : undefined}>
            {label}
          </a>
        ))}
      </nav>
      <search>
        <input ref={box} type="search" dir="auto" aria-label="Search" placeholder="Search" onInput={search} />
        <select
          aria-label="Tag"
          value={query.tag}
          onChange={({ currentTarget }) => go(link({ tag: currentTarget.value }))}
        >
          {[...new Set(["", ...tags, query.tag])].map((tag) => (
            <option key={tag} value={tag}>
              {tag || "All tags"}
            </option>
          ))}
        </select>
      </search>
    </div>
  );
}
