import { EditorSelection } from "@codemirror/state";
import type { Command } from "@codemirror/view";

/** The Markdown that has a button, and perhaps a key. */
export const formats: { label: string; key?: string; run: Command }[] = [
  { label: "Bold", key: "b", run: wrap("**") },
  { label: "Italic", key: "i", run: wrap("_") },
  { label: "Link", key: "k", run: link },
  { label: "Heading", run: prefix("## ") },
  { label: "Quote", run: prefix("> ") },
  { label: "List", run: prefix("- ") },
];

function wrap(mark: string): Command {
  return (view) => {
    const { state } = view;
    const size = mark.length;
    const change = state.changeByRange(({ from, to }) => {
      const wrapped = state.sliceDoc(Math.max(0, from - size), from) === mark && state.sliceDoc(to, to + size) === mark;
      const shift = wrapped ? -size : size;
      return {
        changes: wrapped
          ? [from - size, to].map((start) => ({ from: start, to: start + size }))
          : [from, to].map((start) => ({ from: start, insert: mark })),
        range: EditorSelection.range(from + shift, to + shift),
      };
    });
    view.dispatch(change, { userEvent: "input" });
    return true;
  };
}

function link(view: Parameters<Command>[0]): boolean {
  const change = view.state.changeByRange(({ from, to, empty }) => ({
    changes: [
      { from, insert: "[" },
      { from: to, insert: "]()" },
    ],
    range: EditorSelection.cursor(empty ? from + 1 : to + 3),
  }));
  view.dispatch(change, { userEvent: "input" });
  return true;
}

function prefix(mark: string): Command {
  return (view) => {
    const { doc, selection } = view.state;
    const [first, last] = [doc.lineAt(selection.main.from).number, doc.lineAt(selection.main.to).number];
    const lines = Array.from({ length: last - first + 1 }, (_, index) => doc.line(first + index));
    const marked = lines.every(({ text }) => text.startsWith(mark));
    const changes = view.state.changes(
      lines.map(({ from }) => (marked ? { from, to: from + mark.length } : { from, insert: mark })),
    );
    view.dispatch({ changes, selection: selection.map(changes, 1), userEvent: "input" });
    return true;
  };
}
