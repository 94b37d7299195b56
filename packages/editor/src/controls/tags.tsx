import type { JSX } from "preact";
import { listOf } from "../fields/values.js";
import { focusControl } from "./control.js";
import { type ControlProps, Frame, tiesOf } from "./frame.js";

/** Tags as chips. The one being typed is part of the entry too, so a save or a reload keeps it. */
export function TagsControl(props: ControlProps & { known: string[] }): JSX.Element {
  const { entry, path, known, onChange } = props;
  const all = listOf(entry).map(String);
  // An empty item parts the finished tags from the one being typed.
  const [tags, typed] = all.at(-2) === "" ? [all.slice(0, -2), all.at(-1) ?? ""] : [all, ""];
  const change = (finished: string[], text: string): void => onChange(text ? [...finished, "", text] : finished);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.isComposing || (event.key !== "Enter" && event.key !== ",")) return;
    event.preventDefault();
    change(typed.trim() ? [...tags, typed.trim()] : tags, "");
  }

  return (
    <Frame {...props}>
      <div class="chips">
        {tags.map((tag, index) => (
          <span key={index} class="chip">
            <bdi>{tag}</bdi>
            <button
              type="button"
              class="quiet remove"
              aria-label={`Remove the tag ${tag}`}
              onClick={() => {
                change(tags.toSpliced(index, 1), typed);
                focusControl(path);
              }}
            >
              ×
            </button>
          </span>
        ))}
        <input
          {...tiesOf(props)}
          type="text"
          dir="auto"
          list="known-tags"
          autocomplete="off"
          enterkeyhint="enter"
          placeholder="Add a tag"
          value={typed}
          onInput={({ currentTarget }) => change(tags, currentTarget.value)}
          onKeyDown={onKeyDown}
        />
      </div>
      <datalist id="known-tags">{known.map((tag) => !tags.includes(tag) && <option key={tag} value={tag} />)}</datalist>
    </Frame>
  );
}
