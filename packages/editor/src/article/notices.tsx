import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { refused } from "../api/token.js";
import type { Desk } from "../desk/desk.js";
import type { Draft } from "../desk/drafts.js";
import { formatTime } from "../fields/time.js";
import { Notice } from "../shell/parts.js";
import { DraftDialog } from "./dialogs.js";

/** What the writer should know about the article and the unsaved text. */
export function Notices({ desk, onShow }: { desk: Desk; onShow(path: string[]): void }): JSX.Element {
  const { sheet, checks } = desk;
  const [compared, setCompared] = useState<Draft | undefined>(undefined);
  const dirty = sheet.dirty.value;
  const kept = dirty && sheet.kept.value ? " Your changes are kept in this browser." : "";
  const fault = desk.failure.value || (refused.value ? "" : checks.fault.value);
  // An error that has no control can be shown only here.
  const hasControl = (name?: string): boolean => desk.api.fields.some((field) => field.name === name);
  const errors = desk.errors.value.filter(({ field }) => desk.refusal.value || !hasControl(field[0]));
  // Other new articles are in the list, and have nothing to do with this one unless they were taken off it.
  const others = sheet.others.value.filter(({ id, state }) => id !== undefined || state === "aside" || !dirty);

  function setAside(): void {
    desk.resumed.value = false;
    sheet.setAside();
  }

  return (
    <div class="notices">
      {desk.gone.value ? (
        <Notice alert>
          <p>This article has been deleted.{kept}</p>
          <button type="button" onClick={desk.startOver}>
            Continue as a new article
          </button>
        </Notice>
      ) : (
        fault && (
          <Notice alert>
            <p>
              {fault}
              {kept}
            </p>
          </Notice>
        )
      )}
      {errors.length > 0 && (
        <Notice alert>
          <p>
            {desk.refusal.value && "Not saved. "}
            {errors.slice(0, 3).map((error) => (
              <span key={error.field.join()}>
                <button type="button" class="link" onClick={() => onShow(error.field)}>
                  {desk.describe(error)}.
                </button>{" "}
              </span>
            ))}
          </p>
        </Notice>
      )}
      {!sheet.kept.value && (
        <Notice alert>
          <p>This browser's storage is full or turned off. Save before you close the tab.</p>
        </Notice>
      )}
      {desk.resumed.value && dirty && !desk.gone.value && (
        <Notice>
          <p>Your unsaved changes are back.</p>
          <button type="button" onClick={setAside}>
            {sheet.base.value ? "Show the saved version" : "Start afresh"}
          </button>
        </Notice>
      )}
      {others.slice(0, 3).map((draft) => (
        <Notice key={draft.key}>
          <p>
            {draft.state === "aside" ? "Changes that were set aside" : "Unsaved changes from another tab"} are kept in
            this browser ({formatTime(draft.at)}).
          </p>
          <button type="button" aria-haspopup="dialog" onClick={() => setCompared(draft)}>
            Review…
          </button>
        </Notice>
      ))}
      {compared && <DraftDialog desk={desk} draft={compared} onClose={() => setCompared(undefined)} />}
    </div>
  );
}
