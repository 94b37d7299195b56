import { syntaxTree } from "@codemirror/language";
import { EditorSelection } from "@codemirror/state";
import type { Command } from "@codemirror/view";

/** The Markdown that has a button, and perhaps a key. */
export const formats: { label: string; key?: string; run: Command }[] = [
  { label: "Bold", key: "b", run: wrap("**") },
  { label: "Italic", key: "i", run: wrap("*") },
  { label: "Link", key: "k", run: link },
  { label: "Heading", run: prefix("## ") },
  { label: "Quote", run: prefix("> ") },
  { label: "List", run: prefix("- ") },
];

/** Enter on an empty last item ends the list with a blank line, or what follows would join the item above. */
export const endList: Command = (view) => {
  const { doc, selection } = view.state;
  const { from, to, text } = doc.lineAt(selection.main.head);
  if (selection.main.from !== to || !/^(?:[-*+]|\d+[.)]) +$/.test(text)) return false;
  if (syntaxTree(view.state).resolveInner(from, 1).name !== "ListMark") return false;
  view.dispatch({
    changes: { from, to, insert: "\n" },
    selection: { anchor: from + 1 },
    scrollIntoView: true,
    userEvent: "input",
  });
  return true;
};

// Stars, since underscores do nothing inside a word. Neither does a mark with a space on its inner side.
function wrap(mark: string): Command {
  const size = mark.length;
  // Of a run of stars, two are bold and an odd one is italic.
  const holds = (stars: string): boolean => (size === 2 ? stars.length >= 2 : stars.length % 2 === 1);
  return (view) => {
    const { doc } = view.state;
    const change = view.state.changeByRange((range) => {
      const text = doc.sliceString(range.from, range.to);
      const from = range.to - text.trimStart().length;
      const to = from + text.trim().length;
      const before = doc.sliceString(doc.lineAt(from).from, from);
      const after = doc.sliceString(to, doc.lineAt(to).to);
      const closed = holds(/^\**/.exec(after)?.[0] ?? "");
      const wrapped = closed && holds(/\**$/.exec(before.slice(-3))?.[0] ?? "");
      const opens = /\s/.test(before.slice(-1)) && /^\*+[\p{L}\p{N}]/u.test(after);
      // At the end of marked words, the key steps out of them.
      if (from === to && closed && !wrapped && before.includes(mark) && !opens) {
        const words = from - (before.length - before.trimEnd().length);
        const changes = { from: words, to: to + size, insert: mark + doc.sliceString(words, to) };
        return { changes, range: EditorSelection.cursor(to + size) };
      }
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
