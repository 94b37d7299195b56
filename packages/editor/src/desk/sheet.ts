import { batch, computed, signal } from "@preact/signals";
import type { Article } from "../api/articles.js";
import type { Field } from "../fields/field.js";
import { changesOf, toEntries, type Values } from "../fields/values.js";
import { allDrafts, type Draft, dropDraft, keepDraft, newKey, tab } from "./drafts.js";

// Copying a long text at each key would slow the typing. It is copied twice a second, and when the page goes.
const LONG_TEXT = 50_000;
const LONG_TEXT_MS = 500;

/** An article as it is being written. */
export type Sheet = ReturnType<typeof createSheet>;

/** Holds what is typed over a stored article, or none, and keeps every change of it in the browser. */
export function createSheet(fields: Field[], article: Article | undefined, id = article?.id) {
  const key = newKey();
  const base = signal(article);
  // The server trims a title. The space after its last word stays on the page, or the next word would join that one.
  const untrimmed = signal<Values>({});
  const stored = computed(() => ({ ...toEntries(fields, base.value ?? {}), ...untrimmed.value }));
  const entries = signal(stored.value);
  const changes = computed(() => changesOf(entries.value, stored.value));
  const dirty = computed(() => Object.keys(changes.value).length > 0);
  const kept = signal(true);
  const others = signal<Draft[]>([]);
  // Older than the base's when the changes come from a draft, so that saving them meets what was saved since.
  let version = article?.version;
  let state: Draft["state"] = "open";
  let timer: number | undefined;

  const draft = (): Draft => {
    const title = String(entries.value.title);
    return { key, tab, state, at: Date.now(), id, version, title, changes: changes.value };
  };

  function keep(): void {
    clearTimeout(timer);
    timer = undefined;
    if (!dirty.value) {
      dropDraft(key);
      version = base.value?.version;
    }
    kept.value = !dirty.value || keepDraft(draft());
  }

  function findOthers(): void {
    const differs = (other: Draft): boolean => Object.keys(changesOf(other.changes, entries.value)).length > 0;
    others.value = allDrafts().filter((other) => other.id === id && other.key !== key && differs(other));
  }

  function change(next: Values): void {
    entries.value = next;
    keep();
  }

  /** Takes the changes off the sheet, and keeps them where the writer can get them back. */
  function setAside(): void {
    if (dirty.value) keepDraft({ ...draft(), key: newKey(), state: "aside" });
    change(stored.value);
    findOthers();
  }

  findOthers();
  return {
    base,
    stored,
    entries,
    changes,
    dirty,
    /** Whether the browser has room for the changes. */
    kept,
    /** The article's other drafts in this browser. */
    others,
    setAside,
    expectedVersion: (): number | undefined => version,
    discard: (): void => change(stored.value),

    edit(name: string, entry: unknown): void {
      entries.value = { ...entries.value, [name]: entry };
      if (String(changes.value.content).length < LONG_TEXT) keep();
      else timer ??= setTimeout(keep, LONG_TEXT_MS);
    },

    /** Puts another stored version under the sheet. What was typed since `sent` stays on top of it. */
    rebase(next: Article | undefined, sent?: Values): void {
      batch(() => {
        const typed = changesOf(entries.value, sent ?? stored.value);
        const saved = toEntries(fields, next ?? {});
        const trimmed = ([name, entry]: [string, unknown]): boolean =>
          typeof entry === "string" && entry.trimEnd() === saved[name];
        untrimmed.value = Object.fromEntries(Object.entries(sent ?? {}).filter(trimmed));
        base.value = next;
        ({ id, version } = next ?? { id: undefined, version: undefined });
        change({ ...stored.value, ...typed });
        findOthers();
      });
    },

    /** Shows a newer version under the changes, which stay tied to the one that they were made on. */
    refresh(next: Article): void {
      batch(() => {
        const typed = changes.value;
        untrimmed.value = {};
        base.value = next;
        change({ ...stored.value, ...typed });
      });
    },

    /** Goes on with a draft, in place of the present changes. */
    resume(other: Draft): void {
      batch(() => {
        setAside();
        const known = Object.entries(other.changes).filter(([name]) => Object.hasOwn(stored.value, name));
        version = other.version;
        change({ ...stored.value, ...Object.fromEntries(known) });
        // The text of a field that is no longer declared stays where it can be read and copied.
        if (known.length < Object.keys(other.changes).length) keepDraft({ ...other, state: "aside" });
        else dropDraft(other.key);
        // The old copy may have taken the room.
        keep();
        findOthers();
      });
    },

    forget(other: Draft): void {
      dropDraft(other.key);
      findOthers();
    },

    /** Marks the draft as open until the page goes, or the function that this returns is called. */
    attend(): () => void {
      const mark = (next: Draft["state"]) => (): void => {
        state = next;
        keep();
      };
      const stop = new AbortController();
      // Before the drafts' own listener, which asks the writer to stay if there was no room.
      addEventListener("beforeunload", keep, { signal: stop.signal, capture: true });
      addEventListener("pagehide", mark("left"), stop);
      addEventListener("pageshow", mark("open"), stop);
      // Another tab may take this draft over or discard it, while it is still being written here.
      addEventListener("storage", (event) => (event.key?.endsWith(key) ?? true) && keep(), stop);
      return () => {
        stop.abort();
        mark("left")();
      };
    },
  };
}
