import { useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { focusControl } from "../controls/control.js";
import type { Desk } from "../desk/desk.js";
import { useTitle } from "../shell/parts.js";
import { Bar } from "./bar.js";
import { Details } from "./details.js";
import { ConflictDialog, DeleteDialog, PublishDialog } from "./dialogs.js";
import { History } from "./history.js";
import { Notices } from "./notices.js";
import { isWritten, usePanes } from "./panes.js";
import { Writing } from "./writing.js";

/** An open article: its bar, its notices, and the text beside its preview and details. */
export function Workspace({ desk, history }: { desk: Desk; history: boolean }): JSX.Element {
  const { sheet, checks } = desk;
  const panes = usePanes();
  const [dialog, setDialog] = useState<"publish" | "delete" | undefined>(undefined);
  const close = (): void => setDialog(undefined);
  const base = sheet.base.value;
  const conflict = desk.conflict.value;
  const inHistory = history && base !== undefined;
  const name = base?.title ?? "New article";
  useTitle(inHistory ? `History of ${name}` : name);

  function show(path: string[]): void {
    panes.reveal(isWritten(path[0]) ? "text" : "details");
    focusControl(path);
  }

  useLayoutEffect(sheet.attend, []);
  useLayoutEffect(checks.watch, []);
  useLayoutEffect(() => {
    // On a phone, a keyboard would cover an article that was opened to be read.
    const wanted = !inHistory && (!base || matchMedia("(pointer: fine)").matches);
    if (wanted) focusControl([sheet.entries.value.title ? "content" : "title"]);
  }, [inHistory]);
  useLayoutEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      // On a keyboard of another script the key has another letter, but the same place.
      const isS = /^[a-z]$/i.test(event.key) ? event.key.toLowerCase() === "s" : event.code === "KeyS";
      if (!isS || !(event.ctrlKey || event.metaKey) || event.altKey || event.shiftKey) return;
      event.preventDefault();
      if (!event.repeat && !document.querySelector("dialog[open]")) void desk.save();
    }
    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  }, []);
  // A refused save shows its first error, but does not take the focus from someone who has typed on.
  useSignalEffect(() => {
    const refusal = desk.refusal.value;
    const path = refusal?.errors[0]?.field;
    if (path?.length && refusal?.entries === sheet.entries.peek()) show(path);
  });

  return (
    <>
      <Bar desk={desk} panes={panes} inHistory={inHistory} onPublish={() => setDialog("publish")} />
      <main class="desk">
        <h1 class="unseen">{inHistory ? "History" : base ? "Edit article" : "New article"}</h1>
        <Notices desk={desk} onShow={show} />
        {inHistory && <History desk={desk} current={base} />}
        {/* Hidden and not removed, so that the text keeps its undo history. */}
        <div class="panes" hidden={inHistory} data-covered={panes.preview || panes.details}>
          <Writing desk={desk} preview={panes.preview} />
          {panes.details && <Details desk={desk} onDelete={() => setDialog("delete")} />}
        </div>
      </main>
      {conflict && <ConflictDialog desk={desk} conflict={conflict} />}
      {dialog === "publish" && <PublishDialog desk={desk} onClose={close} />}
      {dialog === "delete" && base && <DeleteDialog desk={desk} article={base} onClose={close} />}
    </>
  );
}
