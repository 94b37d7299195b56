import { batch, computed, signal } from "@preact/signals";
import type { Api, Article, Written } from "../api/articles.js";
import { messageOf } from "../api/client.js";
import { labelOf } from "../fields/field.js";
import { changesOf, same, toEntries, type UserError, type Values } from "../fields/values.js";
import { createChecks, inputOf } from "./checks.js";
import { allDrafts, draftToResume } from "./drafts.js";
import { createSheet, type Sheet } from "./sheet.js";

/** One article's sheet, what the server says of it, and what a writer can do with it. */
export type Desk = ReturnType<typeof createDesk>;

/** A save that someone else's came before. `extra` is what it was to do besides, such as publishing. */
export type Conflict = { theirs: Article; extra: Values };

/** Opens an article, or a new one, with the draft that was left of it. There is no desk if there is neither. */
export async function openDesk(api: Api, id: string | undefined, wanted: string | null): Promise<Desk | undefined> {
  const article = (id !== undefined && (await api.find(id))) || undefined;
  const gone = id !== undefined && !article;
  const draft = draftToResume(id, wanted) ?? (gone ? allDrafts().find((each) => each.id === id) : undefined);
  if (gone && !draft) return undefined;
  const sheet = createSheet(api.fields, article, id);
  if (draft) sheet.resume(gone ? { ...draft, changes: { title: draft.title, ...draft.changes } } : draft);
  const desk = createDesk(api, sheet);
  desk.resumed.value = sheet.dirty.value;
  desk.gone.value = gone;
  return desk;
}

function createDesk(api: Api, sheet: Sheet) {
  const checks = createChecks(api, sheet);
  const busy = signal(false);
  const gone = signal(false);
  const resumed = signal(false);
  const failure = signal("");
  const conflict = signal<Conflict | undefined>(undefined);
  const refusal = signal<{ errors: UserError[]; entries: Values; extra: Values } | undefined>(undefined);
  const touched = signal<ReadonlySet<string>>(new Set());

  const errors = computed(() => {
    // A check knows nothing of a wish to publish, so a refusal stands until its field is edited.
    const edited = changesOf(sheet.entries.value, refusal.value?.entries ?? {});
    const standing = (refusal.value?.errors ?? []).filter(({ field: [name], code }) =>
      name && code === "REQUIRED" ? !(name in edited) : Object.keys(edited).length === 0,
    );
    // A new article is not scolded for what has not been reached yet.
    const due = ({ field: [name = ""], code }: UserError): boolean =>
      code !== "NOT_FOUND" && (code !== "REQUIRED" || !!sheet.base.value || !!refusal.value || touched.value.has(name));
    const all = [...checks.errors.value.filter(due), ...standing];
    return all.filter((error, index) => all.findIndex(({ field }) => same(field, error.field)) === index);
  });

  // One write at a time, in the order asked for, so that each sees the version that the last one left.
  let queue: Promise<unknown> = Promise.resolve();
  function act(verb: string, work: () => Promise<boolean>): Promise<boolean> {
    const done = queue.then(async () => {
      busy.value = true;
      failure.value = "";
      try {
        return await work();
      } catch (error) {
        failure.value = `Not ${verb}. ${messageOf(error)}`;
        return false;
      } finally {
        busy.value = false;
      }
    });
    queue = done;
    return done;
  }

  function adopt(article: Article, sent?: Values): true {
    batch(() => {
      sheet.rebase(article, sent);
      refusal.value = undefined;
      resumed.value = false;
    });
    return true;
  }

  /** The article as it is now, if a write failed because that has changed. */
  async function overtaken({ userErrors }: Written): Promise<Article | undefined> {
    const base = sheet.base.value;
    if (!base || !userErrors.some(({ code }) => code === "STALE" || code === "NOT_FOUND")) return undefined;
    const theirs = await api.find(base.id);
    gone.value = !theirs;
    if (!theirs) throw new Error("The article has been deleted.");
    return userErrors.some(({ code }) => code === "STALE") ? theirs : undefined;
  }

  async function write(extra: Values): Promise<boolean> {
    const [base, entries] = [sheet.base.value, sheet.entries.value];
    if (gone.value) throw new Error("The article has been deleted.");
    if (base && !sheet.dirty.value && same(extra, {})) return true;
    const { input, errors: unreadable } = inputOf(api, sheet, extra);
    const written: Written =
      unreadable.length > 0
        ? { userErrors: unreadable }
        : await api.write(base, base ? { ...input, expectedVersion: sheet.expectedVersion() } : input);
    if (written.article) return adopt(written.article, entries);

    const theirs = await overtaken(written);
    if (!theirs) refusal.value = { errors: written.userErrors, entries, extra };
    // Nothing is left to choose when the server has these very changes, as after an answer that was lost.
    else if (same(extra, {}) && same(changesOf(sheet.changes.value, toEntries(api.fields, theirs)), {})) {
      return adopt(theirs);
    } else conflict.value = { theirs, extra };
    return false;
  }

  /** Fails a restore or a delete, with the article's newest version on show if that is the cause. */
  async function fail(written: Written): Promise<never> {
    const theirs = await overtaken(written);
    if (!theirs) throw new Error(written.userErrors.map(describe).join(". "));
    sheet.refresh(theirs);
    throw new Error("Someone else has just saved this article. Look at it again first.");
  }

  function describe({ field: [name, ...rest], message }: UserError): string {
    const label = api.fields.find((field) => field.name === name)?.label ?? "The article";
    return [label, ...rest.map((part) => (/^\d+$/.test(part) ? Number(part) + 1 : labelOf(part))), message].join(" ");
  }

  return {
    api,
    sheet,
    checks,
    errors,
    busy,
    gone,
    resumed,
    failure,
    conflict,
    refusal,
    describe,

    edit(name: string, entry: unknown): void {
      batch(() => {
        if (!touched.value.has(name)) touched.value = new Set([...touched.value, name]);
        sheet.edit(name, entry);
      });
    },

    save: (extra: Values = {}) => act("saved", () => write(extra)),

    /** Ends a conflict: my changes go over their version, or are set aside. */
    resolve({ theirs, extra }: Conflict, winner: "mine" | "theirs"): void {
      conflict.value = undefined;
      if (winner === "theirs") sheet.setAside();
      adopt(theirs);
      if (winner === "mine") void act("saved", () => write(extra));
    },

    /** Turns what is left of a deleted article into a new draft. */
    startOver(): void {
      batch(() => {
        sheet.edit("publishedAt", "");
        sheet.rebase(undefined, {});
        gone.value = false;
        failure.value = "";
      });
    },

    restore: ({ id, version }: Article) =>
      act("restored", async () => {
        const written = await api.restore(id, version, sheet.base.value?.version ?? 0);
        if (!written.article) return fail(written);
        sheet.setAside();
        return adopt(written.article);
      }),

    delete: (id: string) =>
      act("deleted", async () => {
        const written = await api.delete(id, sheet.base.value?.version ?? 0);
        if (written.userErrors.some(({ code }) => code !== "NOT_FOUND")) return fail(written);
        sheet.discard();
        for (const draft of allDrafts()) if (draft.id === id) sheet.forget(draft);
        return true;
      }),
  };
}
