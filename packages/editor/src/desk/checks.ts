import { batch, effect, signal } from "@preact/signals";
import type { Api } from "../api/articles.js";
import { messageOf, TokenError } from "../api/client.js";
import { refused } from "../api/token.js";
import { changesOf, toInput, type UserError, type Values } from "../fields/values.js";
import type { Sheet } from "./sheet.js";

const PAUSE_MS = 200;
const RETRY_MS = 3000;

/** The input that saves a sheet: the changed fields alone, and for a new article the required ones too. */
export function inputOf({ fields }: Api, sheet: Sheet, extra: Values = {}): { input: Values; errors: UserError[] } {
  const base = sheet.base.value;
  const required = fields.filter((field) => field.required && !base);
  const entries = Object.fromEntries(required.map(({ name }) => [name, sheet.entries.value[name]]));
  const { input, errors } = toInput(fields, { ...entries, ...sheet.changes.value });
  if (base && input.slug === null) Object.assign(input, { slug: undefined, regenerateSlug: true });
  return { input: { ...input, ...extra }, errors: errors.filter(({ field }) => !Object.hasOwn(extra, field[0] ?? "")) };
}

/** Asks the server what it makes of a sheet as it changes, one question at a time. It never writes to the sheet. */
export function createChecks(api: Api, sheet: Sheet) {
  const html = signal("");
  const slug = signal("");
  const errors = signal<UserError[]>([]);
  const fault = signal("");
  let turn = 0;
  let asking = false;
  let watching = false;

  async function ask(): Promise<void> {
    const [asked, entries] = [turn, sheet.entries.value];
    const { input, errors: unreadable } = inputOf(api, sheet);
    // The preview is of the text on the screen, even if another has been saved since.
    const shown = { content: entries.content, contentFormat: entries.contentFormat };
    try {
      const checked = await api.check(sheet.base.value, { ...input, ...shown });
      const edited = changesOf(sheet.entries.value, entries);
      batch(() => {
        fault.value = "";
        // A preview that lags is better than none while the typing goes on. An error that lags is wrong.
        if (typeof checked.html === "string" || !String(entries.content).trim()) html.value = checked.html ?? "";
        if (!("title" in edited || "slug" in edited)) slug.value = checked.slug ?? "";
        if (asked === turn) errors.value = [...unreadable, ...checked.userErrors];
      });
    } catch (error) {
      fault.value = error instanceof TokenError ? "" : messageOf(error);
    }
    asking = false;
    if (asked !== turn || fault.value) schedule(fault.value ? RETRY_MS : PAUSE_MS);
  }

  let timer: number | undefined;
  function schedule(ms: number): void {
    if (asking || !watching || refused.peek()) return;
    clearTimeout(timer);
    timer = setTimeout(() => {
      asking = true;
      void ask();
    }, ms);
  }

  return {
    html,
    slug,
    errors,
    /** Why the last question had no answer. */
    fault,
    /** Checks now and after each change, until the function that this returns is called. */
    watch(): () => void {
      watching = true;
      let due = 0;
      const stop = effect(() => {
        void [sheet.entries.value, sheet.base.value, refused.value];
        // Typing that never pauses is still checked about once a second.
        const now = Date.now();
        if (now > due + PAUSE_MS) due = now + 5 * PAUSE_MS;
        schedule(turn++ === 0 ? 0 : Math.min(PAUSE_MS, due - now));
      });
      return () => {
        watching = false;
        clearTimeout(timer);
        stop();
      };
    },
  };
}
