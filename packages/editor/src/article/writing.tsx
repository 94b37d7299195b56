import type { JSX } from "preact";
import { useEffect, useMemo, useRef } from "preact/hooks";
import { type ControlProps, Notes, tiesOf } from "../controls/frame.js";
import { Area } from "../controls/scalars.js";
import type { Desk } from "../desk/desk.js";
import type { Field } from "../fields/field.js";
import { Preview } from "../text/preview.js";
import { TextEditor } from "../text/text-editor.js";

// In scripts that have no spaces, each character counts as a word.
const WORD = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|[\p{L}\p{N}][^\s\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]*/gu;

/** What a control needs to edit one of a desk's fields. */
export function controlProps(desk: Desk, field: Field): ControlProps {
  const { name } = field;
  const onChange = (entry: unknown): void => desk.edit(name, entry);
  return { field, path: [name], entry: desk.sheet.entries.value[name], errors: desk.errors.value, onChange };
}

/** The title and the text, and their preview. */
export function Writing({ desk, preview }: { desk: Desk; preview: boolean }): JSX.Element {
  const { sheet, checks, api } = desk;
  const [title, content] = ["title", "content"].map((name) =>
    controlProps(desk, api.fields.find((field) => field.name === name) as Field),
  ) as [ControlProps, ControlProps];
  const slug = checks.slug.value;
  const html = checks.html.value;
  // Counted as each preview comes, and not at each key.
  const words = useMemo(() => html.replace(/<[^>]*>|&\w+;/g, "").match(WORD)?.length ?? 0, [html]);
  const pane = useRef<HTMLDivElement>(null);
  const mirror = useRef<HTMLElement>(null);
  const ties = Object.entries(tiesOf(content)).map(([name, value]) => [name, String(value)]);

  function onTitleKey(event: KeyboardEvent): void {
    // An input method's Enter only ends its composition. Safari tells it by the code 229 alone.
    if (event.key !== "Enter" || event.isComposing || event.keyCode === 229) return;
    event.preventDefault();
    document.getElementById(tiesOf(content).id)?.focus();
  }

  useEffect(follow, [html, preview]);
  function follow(): void {
    const [from, to] = [pane.current, mirror.current];
    if (from?.scrollTop === 0) to?.scrollTo(0, 0);
    else if (from && to)
      to.scrollTop = (from.scrollTop / (from.scrollHeight - from.clientHeight)) * (to.scrollHeight - to.clientHeight);
  }

  return (
    <>
      <div class="pane writing" ref={pane} onScroll={follow}>
        <div class="column" lang={sheet.base.value?.locale as string | undefined}>
          <div class="headline">
            <Area
              {...tiesOf(title)}
              aria-label="Title"
              placeholder="Title"
              text={String(title.entry)}
              onText={title.onChange}
              onKeyDown={onTitleKey}
            />
          </div>
          <Notes
            {...title}
            hint={
              slug &&
              (title.entry || sheet.base.value) && (
                <span class="address">
                  <span class="unseen">Slug: </span>/<bdi>{slug}</bdi>
                </span>
              )
            }
          />
          <TextEditor
            text={String(content.entry)}
            stored={String(sheet.stored.value.content)}
            isMarkdown={sheet.entries.value.contentFormat === "markdown"}
            attributes={{ ...Object.fromEntries(ties), "aria-label": "Content" }}
            onChange={content.onChange}
          />
          <footer>
            <Notes {...content} hint={words > 0 && `${words.toLocaleString()} ${words === 1 ? "word" : "words"}`} />
          </footer>
        </div>
      </div>
      {preview && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
        <section class="pane preview" aria-label="Preview" tabIndex={0} ref={mirror}>
          <div class="column">
            <p class="headline" dir="auto">
              {String(title.entry)}
            </p>
            {html ? <Preview html={html} /> : <p class="hint">The preview appears here as you write.</p>}
          </div>
        </section>
      )}
    </>
  );
}
