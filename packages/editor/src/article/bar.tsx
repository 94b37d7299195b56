import type { JSX } from "preact";
import type { Desk } from "../desk/desk.js";
import { formatTime } from "../fields/time.js";
import { StatusMark } from "../shell/parts.js";
import { hrefOf, lastList } from "../shell/route.js";
import { useFocusAnchor } from "../shell/use-focus-anchor.js";
import { isWritten, type Panes } from "./panes.js";

type Props = { desk: Desk; panes: Panes; inHistory: boolean; onPublish(): void };

/** The article's state, and what can be done with it. */
export function Bar({ desk, panes, inHistory, onPublish }: Props): JSX.Element {
  const base = desk.sheet.base.value;
  const dirty = desk.sheet.dirty.value;
  const status = base?.status ?? "DRAFT";
  const state = desk.busy.value ? "Saving…" : dirty ? "Unsaved" : base && !desk.gone.value ? "Saved" : "";
  const hiddenErrors = desk.errors.value.filter(({ field: [name] }) => name && !isWritten(name)).length;
  const anchor = useFocusAnchor<HTMLParagraphElement>();

  if (inHistory) {
    return (
      <header class="bar">
        <a class="button quiet back" href={hrefOf(`articles/${base?.id}`)}>
          Back to the article
        </a>
        <bdi class="state" tabIndex={-1} ref={anchor}>
          {base?.title}
        </bdi>
      </header>
    );
  }
  return (
    <header class="bar">
      <a class="button quiet back" href={lastList.href}>
        Articles
      </a>
      <p class="state" role="status" tabIndex={-1} ref={anchor}>
        <StatusMark status={status} />
        {status === "SCHEDULED" && <span class="when">{formatTime(base?.publishedAt ?? 0)}</span>}
        <span>{state}</span>
      </p>
      <div class="views">
        <button
          type="button"
          class="quiet write"
          aria-pressed={!panes.preview && !panes.details}
          onClick={() => panes.reveal("text")}
        >
          Write
        </button>
        <button type="button" class="quiet" aria-pressed={panes.preview} onClick={() => panes.toggle("preview")}>
          Preview
        </button>
        <button type="button" class="quiet" aria-pressed={panes.details} onClick={() => panes.toggle("details")}>
          Details
          {hiddenErrors > 0 && !panes.details && (
            <span class="badge">
              {hiddenErrors}
              <span class="unseen"> to correct</span>
            </span>
          )}
        </button>
        {base && (
          <a class="button quiet" href={hrefOf(`articles/${base.id}/history`)}>
            History
          </a>
        )}
      </div>
      <div class="actions">
        {status !== "DRAFT" && (
          <button type="button" onClick={() => desk.save({ publishedAt: null })}>
            {status === "PUBLISHED" ? "Unpublish" : "Unschedule"}
          </button>
        )}
        <button
          type="button"
          class={status === "PUBLISHED" ? "primary" : undefined}
          title="Ctrl+S"
          aria-keyshortcuts="Control+S Meta+S"
          onClick={() => desk.save()}
        >
          {status === "DRAFT" ? "Save draft" : "Save"}
        </button>
        {status !== "PUBLISHED" && (
          <button type="button" class="primary" aria-haspopup="dialog" onClick={onPublish}>
            {status === "DRAFT" ? "Publish…" : "Reschedule…"}
          </button>
        )}
      </div>
    </header>
  );
}
