import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { markdownKeymap, markdownLanguage, pasteURLAsLink } from "@codemirror/lang-markdown";
import { syntaxHighlighting } from "@codemirror/language";
import { type Extension, Prec } from "@codemirror/state";
import { Decoration, EditorView, keymap, placeholder } from "@codemirror/view";
import { tagHighlighter, tags } from "@lezer/highlight";
import { endList, formats } from "./formatting.js";

const ownDirection = Decoration.line({ attributes: { dir: "auto" } });

/** What any text is written with. */
export const writing: Extension = [
  history(),
  keymap.of([...defaultKeymap, ...historyKeymap]),
  placeholder("Begin writing…"),
  EditorView.lineWrapping,
  // The caret keeps clear of the buttons above the text and the notes below it.
  EditorView.scrollMargins.of(() => ({ top: 48, bottom: 88 })),
  EditorView.cspNonce.of(document.querySelector<HTMLElement>("link[nonce]")?.nonce ?? ""),
  EditorView.contentAttributes.of({ spellcheck: "true", autocorrect: "on", autocapitalize: "sentences" }),
  // Each line runs in the direction of its own script.
  EditorView.perLineTextDirection.of(true),
  EditorView.decorations.of(({ viewportLineBlocks, state }) =>
    Decoration.set(viewportLineBlocks.map(({ from }) => ownDirection.range(state.doc.lineAt(from).from))),
  ),
];

/** What Markdown gets besides. `markdown()` would bring the parsers of HTML, CSS and JavaScript along. */
export const markdown: Extension = [
  markdownLanguage,
  pasteURLAsLink,
  Prec.high(
    keymap.of([
      { key: "Enter", run: endList },
      ...markdownKeymap,
      ...formats.flatMap(({ key, run }) => (key ? { key: `Mod-${key}`, run } : [])),
    ]),
  ),
  syntaxHighlighting(
    tagHighlighter([
      { tag: tags.heading, class: "md-heading" },
      { tag: tags.strong, class: "md-strong" },
      { tag: tags.emphasis, class: "md-emphasis" },
      { tag: tags.strikethrough, class: "md-struck" },
      { tag: tags.monospace, class: "md-code" },
      { tag: tags.link, class: "md-link" },
      { tag: [tags.processingInstruction, tags.url, tags.contentSeparator], class: "md-mark" },
    ]),
  ),
];
