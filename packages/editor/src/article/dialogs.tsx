import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Article } from "../api/articles.js";
import { Control } from "../controls/control.js";
import type { Conflict, Desk } from "../desk/desk.js";
import type { Draft } from "../desk/drafts.js";
import type { Field } from "../fields/field.js";
import { formatTime, isInstant } from "../fields/time.js";
import { changesOf, toEntries, toInput } from "../fields/values.js";
import { Dialog } from "../shell/parts.js";
import { go, lastList } from "../shell/route.js";
import { Comparison } from "../text/comparison.js";

type Props = { desk: Desk; onClose(): void };
type Choice = { label: string; look?: string; choose(): unknown };

const WHEN: Field = {
  name: "when",
  label: "Date and time",
  kind: "instant",
  required: true,
  own: false,
  private: false,
  members: [],
};
const HOUR = 3_600_000;

/** Publishes now, or at a time. */
export function PublishDialog({ desk, onClose }: Props): JSX.Element {
  // A time that was chosen for a save that was refused is offered again.
  const chosen = String(desk.refusal.value?.extra.publishedAt);
  const scheduled = isInstant(chosen) ? chosen : (desk.sheet.entries.value.publishedAt as string);
  const [later, setLater] = useState(scheduled !== "");
  const [when, setWhen] = useState(scheduled || new Date(Math.ceil(Date.now() / HOUR + 24) * HOUR).toISOString());
  const { errors } = toInput([WHEN], { when });
  if (!when) errors.push({ field: ["when"], code: "REQUIRED", message: "is required" });
  const past = isInstant(when) && Date.parse(when) <= Date.now();

  function submit(event: Event): void {
    event.preventDefault();
    if (later && errors.length > 0) return;
    onClose();
    void desk.save({ publishedAt: later ? when : "now" });
  }

  return (
    <Dialog title="When should readers see it?" onClose={onClose}>
      <form noValidate onSubmit={submit}>
        {[false, true].map((value) => (
          <label key={value} class="check">
            <input type="radio" name="when" checked={later === value} onChange={() => setLater(value)} />
            {value ? "At a set time" : "Now"}
          </label>
        ))}
        {later && (
          <Control
            field={WHEN}
            path={["when"]}
            entry={when}
            errors={errors}
            onChange={(entry) => setWhen(String(entry))}
          />
        )}
        {later && past && <p class="hint">That time has passed, so the article appears at once, with that date.</p>}
        <div class="choices">
          <button type="button" onClick={onClose}>
            Cancel
          </button>
          <button type="submit" class="primary">
            {later && !past ? "Schedule" : "Publish now"}
          </button>
        </div>
      </form>
    </Dialog>
  );
}

/** Asks before an article is erased. */
export function DeleteDialog({ desk, article, onClose }: Props & { article: Article }): JSX.Element {
  const choose = async (): Promise<unknown> => (await desk.delete(article.id)) && go(lastList.href, { replace: true });
  return (
    <Dialog title="Delete this article?" onClose={onClose}>
      <p>
        “<bdi>{article.title}</bdi>” and all its earlier versions will be erased, and its addresses will stop working.
        This cannot be undone.
      </p>
      <Choices cancel="Cancel" onClose={onClose} choices={[{ label: "Delete", look: "primary danger", choose }]} />
    </Dialog>
  );
}

/** Shows someone else's save beside the writer's. */
export function ConflictDialog({ desk, conflict }: { desk: Desk; conflict: Conflict }): JSX.Element {
  const { fields } = desk.api;
  const onClose = (): void => {
    desk.conflict.value = undefined;
  };
  const theirs = toEntries(fields, conflict.theirs);
  const choices = [
    { label: "Take theirs", choose: () => desk.resolve(conflict, "theirs") },
    { label: "Save mine", look: "primary", choose: () => desk.resolve(conflict, "mine") },
  ];
  const mine = desk.sheet.changes.value;
  const changed = changesOf(theirs, toEntries(fields, desk.sheet.base.value ?? {}));
  const kept = fields.filter(({ name }) => name in changed && !(name in mine));
  return (
    <Dialog title="Someone else saved first" wide onClose={onClose}>
      <p>
        They saved on {formatTime(conflict.theirs.updatedAt)}. “Save mine” puts your side in place of theirs. “Take
        theirs” sets yours aside in this browser.
        {kept.length > 0 && ` Their other changes stay either way: ${kept.map(({ label }) => label).join(", ")}.`}
      </p>
      <Comparison
        fields={fields}
        left={{ name: "Theirs", entries: theirs }}
        right={{ name: "Yours", entries: { ...theirs, ...mine } }}
      />
      <Choices cancel="Keep editing" onClose={onClose} choices={choices} />
    </Dialog>
  );
}

/** Shows a draft that is kept in the browser beside what is on the page. */
export function DraftDialog({ desk: { api, sheet }, draft, onClose }: Props & { draft: Draft }): JSX.Element {
  const choices = [
    { label: "Discard them", look: "danger", choose: () => sheet.forget(draft) },
    { label: "Use them", look: "primary", choose: () => sheet.resume(draft) },
  ];
  return (
    <Dialog title={`Unsaved changes of ${formatTime(draft.at)}`} wide onClose={onClose}>
      <Comparison
        fields={api.fields}
        left={{ name: "On the page", entries: sheet.entries.value }}
        right={{ name: "Kept", entries: { ...sheet.stored.value, ...draft.changes } }}
      />
      <Choices cancel="Close" onClose={onClose} choices={choices} />
    </Dialog>
  );
}

function Choices({ cancel, choices, onClose }: { cancel: string; choices: Choice[]; onClose(): void }): JSX.Element {
  return (
    <div class="choices">
      {[{ label: cancel, look: undefined, choose: () => undefined }, ...choices].map(({ label, look, choose }) => (
        <button
          key={label}
          type="button"
          class={look}
          onClick={() => {
            onClose();
            choose();
          }}
        >
          {label}
        </button>
      ))}
    </div>
  );
}
