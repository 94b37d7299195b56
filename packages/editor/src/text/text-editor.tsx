import { Compartment, EditorState, Transaction } from "@codemirror/state";
import { EditorView, type ViewUpdate } from "@codemirror/view";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { markdown, writing } from "./extensions.js";
import { formats } from "./formatting.js";
import { applyEdits, type Edit, withNewlines } from "./line-endings.js";

type Props = {
  text: string;
  /** The stored text. Edits that are undone lead back to its very bytes. */
  stored: string;
  isMarkdown: boolean;
  attributes: Record<string, string>;
  onChange(text: string): void;
};

const settings = new Compartment();

/** The article's text in CodeMirror, under its formatting buttons. */
export function TextEditor(props: Props): JSX.Element {
  const { text, isMarkdown, attributes } = props;
  const host = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView | undefined>(undefined);
  const original = useMemo(() => withNewlines(props.stored), [props.stored]);
  const latest = useRef({ ...props, original });
  const held = useRef(text);
  latest.current = { ...props, original };

  function report({ changes, docChanged, state, transactions }: ViewUpdate): void {
    if (!docChanged || transactions.some((each) => each.annotation(Transaction.remote))) return;
    const edits: Edit[] = [];
    changes.iterChanges((from, to, _from, _to, inserted) => edits.push({ from, to, insert: inserted.toString() }));
    const { stored, original, onChange } = latest.current;
    const undone = original.length === state.doc.length && original === state.doc.toString();
    held.current = undone ? stored : applyEdits(held.current, edits);
    onChange(held.current);
  }

  useLayoutEffect(() => {
    const extensions = [writing, settings.of([]), EditorView.updateListener.of(report)];
    view.current = new EditorView({
      parent: host.current ?? undefined,
      state: EditorState.create({ doc: text, extensions }),
    });
    return () => view.current?.destroy();
  }, []);

  useLayoutEffect(() => {
    const extensions = [isMarkdown ? markdown : [], EditorView.contentAttributes.of(attributes)];
    view.current?.dispatch({ effects: settings.reconfigure(extensions) });
  }, [isMarkdown, JSON.stringify(attributes)]);

  // Text from elsewhere: a restored version, or someone else's.
  useLayoutEffect(() => {
    if (text === held.current) return;
    held.current = text;
    const changes = { from: 0, to: view.current?.state.doc.length, insert: text };
    view.current?.dispatch({ changes, annotations: Transaction.remote.of(true) });
  }, [text]);

  return (
    <>
      {isMarkdown && (
        <div class="formats">
          {formats.map(({ label, key, run }) => (
            <button
              key={label}
              type="button"
              class="quiet"
              title={key && `Ctrl+${key.toUpperCase()}`}
              onClick={() => view.current && run(view.current) && view.current.focus()}
            >
              {label}
            </button>
          ))}
        </div>
      )}
      <div class="text" ref={host} />
    </>
  );
}
