import type { JSX } from "preact";
import { listTags } from "../api/lists.js";
import { Control } from "../controls/control.js";
import { type ControlProps, Frame, tiesOf } from "../controls/frame.js";
import { TagsControl } from "../controls/tags.js";
import type { Desk } from "../desk/desk.js";
import type { Field } from "../fields/field.js";
import { useLoad } from "../shell/use-load.js";
import { isWritten } from "./panes.js";
import { controlProps } from "./writing.js";

const FIRST = ["slug", "tags", "publishedAt"];

/** Every field but the title and the text: the everyday ones, the site's own, then the rest. */
export function Details({ desk, onDelete }: { desk: Desk; onDelete(): void }): JSX.Element {
  const base = desk.sheet.base.value;
  const known = useLoad(listTags).value ?? [];
  const fields = desk.api.fields.filter(({ name }) => !isWritten(name));
  const rest = fields.filter(({ name, own }) => !own && !FIRST.includes(name));
  const restHasErrors = desk.errors.value.some(({ field }) => rest.some(({ name }) => name === field[0]));

  function control(field: Field): JSX.Element | null {
    const props = controlProps(desk, field);
    if (field.name === "slug") return <SlugControl key={field.name} {...props} desk={desk} />;
    if (field.name === "tags") return <TagsControl key={field.name} {...props} known={known} />;
    // A draft gets its time by being published, so that "Save draft" never publishes.
    if (field.name === "publishedAt" && !base?.publishedAt && !props.entry) return null;
    return <Control key={field.name} {...props} />;
  }

  return (
    <section class="pane details" aria-label="Details">
      {fields.filter(({ name }) => FIRST.includes(name)).map(control)}
      {fields.filter(({ own }) => own).map(control)}
      <details>
        <summary>More{restHasErrors && <span class="error"> · needs correcting</span>}</summary>
        {rest.map(control)}
      </details>
      {base && (
        <button type="button" class="danger" aria-haspopup="dialog" onClick={onDelete}>
          Delete article…
        </button>
      )}
    </section>
  );
}

function SlugControl({ desk, ...props }: ControlProps & { desk: Desk }): JSX.Element {
  const { entry, onChange } = props;
  const base = desk.sheet.base.value;
  const slug = desk.checks.slug.value;
  const leaving = base && slug && slug !== base.slug && entry !== base.slug ? [base.slug] : [];
  const former = [...(base?.formerSlugs ?? []), ...leaving].filter((each) => each !== slug);
  const hint = !entry ? "Made from the title, unless you give one." : slug && slug !== entry && `Becomes /${slug}`;
  return (
    <>
      <Frame {...props} entry={undefined} hint={hint}>
        <input
          {...tiesOf(props)}
          type="text"
          dir="auto"
          spellcheck={false}
          autocapitalize="off"
          autocomplete="off"
          placeholder={desk.sheet.entries.value.title ? slug : ""}
          value={String(entry)}
          onInput={({ currentTarget }) => onChange(currentTarget.value)}
        />
      </Frame>
      {former.length > 0 && (
        <div class="former">
          <p id="former">Earlier addresses that still work</p>
          <ul aria-labelledby="former">
            {former.map((each) => (
              <li key={each} class="address">
                /<bdi>{each}</bdi>
              </li>
            ))}
          </ul>
        </div>
      )}
    </>
  );
}
