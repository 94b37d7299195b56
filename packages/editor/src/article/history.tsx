import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Article } from "../api/articles.js";
import type { Desk } from "../desk/desk.js";
import { formatTime } from "../fields/time.js";
import { toEntries } from "../fields/values.js";
import { LoadError } from "../shell/parts.js";
import { go, hrefOf } from "../shell/route.js";
import { useLoad } from "../shell/use-load.js";
import { Comparison } from "../text/comparison.js";

type Props = { desk: Desk; current: Article };

/** The earlier versions, one of them beside the current one. */
export function History(props: Props): JSX.Element {
  return <Versions key={props.current.version} {...props} />;
}

function Versions({ desk, current }: Props): JSX.Element {
  const { api, sheet } = desk;
  const [earlier, setEarlier] = useState<{ versions: Article[]; after?: string }>({ versions: [] });
  const [picked, setPicked] = useState<Article | undefined>(undefined);
  const page = useLoad(() => api.revisions(current.id, earlier.after), earlier.after);
  const versions = [...earlier.versions, ...((!page.loading && page.value?.nodes) || [])];
  const shown = picked ?? versions[0];
  const list = useRef<HTMLElement>(null);
  useEffect(() => list.current?.querySelector("button")?.focus(), [versions.length > 0]);

  async function restore(version: Article): Promise<void> {
    if (await desk.restore(version)) go(hrefOf(`articles/${current.id}`));
  }

  if (!shown) {
    return (
      <div class="empty">
        <LoadError of={page} />
        {!page.loading && !page.error && (
          <>
            <h2>No earlier versions</h2>
            <p>Each save keeps the version that it replaces.</p>
          </>
        )}
      </div>
    );
  }
  return (
    <div class="panes history">
      <nav class="pane versions" aria-label="Earlier versions" ref={list}>
        {versions.map((each) => (
          <button
            key={each.version}
            type="button"
            class="quiet"
            aria-pressed={each.version === shown.version}
            onClick={() => setPicked(each)}
          >
            Version {each.version} <span class="hint">{formatTime(each.updatedAt)}</span>
          </button>
        ))}
        <LoadError of={page} />
        {page.value?.pageInfo.hasNextPage && (
          <button
            type="button"
            onClick={() => page.loading || setEarlier({ versions, after: page.value?.pageInfo.endCursor ?? "" })}
          >
            Older versions
          </button>
        )}
      </nav>
      <div class="pane">
        <div class="heading">
          <div>
            <h2>Version {shown.version} and the current one</h2>
            <p class="hint">
              Restoring keeps today's addresses and publication time.
              {sheet.dirty.value && " Your unsaved changes are set aside in this browser."}
            </p>
          </div>
          <button type="button" class="primary" onClick={() => desk.busy.value || restore(shown)}>
            Restore version {shown.version}
          </button>
        </div>
        <Comparison
          key={shown.version}
          fields={api.fields}
          left={{ name: `Version ${shown.version}`, entries: toEntries(api.fields, shown) }}
          right={{ name: "Current", entries: toEntries(api.fields, current) }}
        />
      </div>
    </div>
  );
}
