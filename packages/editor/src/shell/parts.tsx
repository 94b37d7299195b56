import type { ComponentChildren, JSX } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import type { Status } from "../api/articles.js";
import { labelOf } from "../fields/field.js";
import type { Loaded } from "./use-load.js";

type DialogProps = { title: string; wide?: boolean; children: ComponentChildren; onClose(): void };

/** A modal dialog. The browser holds the focus in it, closes it on Escape, and gives the focus back. */
export function Dialog({ title, wide, children, onClose }: DialogProps): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    // Not on a button, which the next space of someone who is still typing would press.
    element?.querySelector("h2")?.focus();
    return () => element?.close();
  }, []);
  return (
    <dialog ref={dialog} class={wide ? "wide" : undefined} aria-labelledby="dialog-title" onClose={onClose}>
      <h2 id="dialog-title" tabIndex={-1}>
        {title}
      </h2>
      {children}
    </dialog>
  );
}

/** A line across the page. An `alert` is read out at once. */
export function Notice({ alert, children }: { alert?: boolean; children: ComponentChildren }): JSX.Element {
  return (
    <div class={alert ? "notice alert" : "notice"} role={alert ? "alert" : "status"}>
      {children}
    </div>
  );
}

/** Why something did not load, if it did not. */
export function LoadError({ of: { error, retry } }: { of: Loaded<unknown> }): JSX.Element | null {
  return error ? (
    <Notice alert>
      <p>{error}</p>
      <button type="button" onClick={retry}>
        Try again
      </button>
    </Notice>
  ) : null;
}

/** An article's status. */
export function StatusMark({ status }: { status: Status }): JSX.Element {
  return <span class={`status ${status.toLowerCase()}`}>{labelOf(status)}</span>;
}

/** Names the browser's tab. */
export function useTitle(title: string): void {
  useEffect(() => {
    document.title = `${title} · Copydesk`;
  }, [title]);
}
