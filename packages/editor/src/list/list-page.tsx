import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { countRows, listRows, listTags, type Query } from "../api/lists.js";
import { setToken, token } from "../api/token.js";
import { zone } from "../fields/time.js";
import { LoadError, useTitle } from "../shell/parts.js";
import { hrefOf, lastList, route } from "../shell/route.js";
import { useLoad } from "../shell/use-load.js";
import { Filters } from "./filters.js";
import { Empty, Rows, Unsaved } from "./rows.js";

// A search pages forward only, so the way back is remembered.
const cameFrom = new Map<string, string>();

/** The articles, a page at a time. All that it shows is in its address. */
export function ListPage(): JSX.Element {
  const param = (name: string): string => route.value.params.get(name) ?? "";
  const query: Query = {
    status: param("status").toUpperCase(),
    tag: param("tag"),
    q: param("q"),
    after: param("after"),
  };
  const link = (change: Partial<Query>): string => {
    const next = { ...query, after: "", ...change };
    return hrefOf("", { ...next, status: next.status.toLowerCase() });
  };
  const here = link({ after: query.after });
  const page = useLoad(() => listRows(query), here);
  const count = useLoad(() => countRows(query), link({}));
  const tags = useLoad(listTags);
  const heading = useRef<HTMLHeadingElement>(null);
  useTitle("Articles");
  lastList.href = here;

  useEffect(() => {
    if (!document.activeElement?.closest("search")) heading.current?.focus();
  }, [query.after]);

  const { nodes, pageInfo } = page.value ?? {};
  const next = pageInfo?.hasNextPage && link({ after: pageInfo.endCursor ?? "" });
  if (next && !page.loading) cameFrom.set(next, here);
  const unfiltered = here === hrefOf("");

  return (
    <div class="scroll">
      <header class="masthead">
        <a class="brand" href={hrefOf("")}>
          Copydesk
        </a>
        {token.value && (
          <button type="button" class="quiet" onClick={() => setToken(undefined)}>
            Sign out
          </button>
        )}
      </header>
      <main class="list">
        <div class="heading">
          <h1 ref={heading} tabIndex={-1}>
            Articles
          </h1>
          <a class="button primary" href={hrefOf("new")}>
            New article
          </a>
        </div>
        <Unsaved />
        <Filters query={query} tags={tags.value ?? []} link={link} />
        <LoadError of={{ ...page, retry: () => [page, count, tags].map((each) => each.retry()) }} />
        <div aria-busy={page.loading}>
          {nodes && nodes.length > 0 && <Rows rows={nodes} tagLink={(tag) => link({ tag })} />}
          {nodes?.length === 0 && !page.loading && <Empty unfiltered={unfiltered} />}
        </div>
        <nav class="pages" aria-label="Pages">
          <p role="status">
            {!!count.value &&
              `${count.value.toLocaleString()} ${count.value === 1 ? "article" : "articles"} · Times in ${zone}`}
          </p>
          {query.after && (
            <a class="button" href={cameFrom.get(here) ?? link({})}>
              {cameFrom.has(here) ? "Previous page" : "First page"}
            </a>
          )}
          {next && (
            <a class="button" href={next}>
              Next page
            </a>
          )}
        </nav>
      </main>
    </div>
  );
}
