import { toUserErrors } from "@copydesk/core/params";
import type { Reported } from "../../transfer/import.js";
import { counted, printable } from "../terminal.js";

const PROGRESS_MS = 100;
// Where no terminal can redraw a line, one is added for each such stretch of a file.
const PROGRESS_BYTES = 50_000_000;

/** Tells how an import goes: the report on standard output; warnings, notices and progress on standard error. */
export class ImportReport {
  rejected = 0;
  #created = 0;
  #drafts = 0;
  #unchanged = 0;
  #rejections: string[] = [];
  #warnings: string[] = [];
  #passedOver = new Map<string, number>();
  #bySite = new Map<string, number>();
  #progress = { at: 0, stretch: 0 };
  readonly #options: { json: boolean; dryRun: boolean };

  constructor(options: { json: boolean; dryRun: boolean }) {
    this.#options = options;
  }

  add(reported: Reported): void {
    if ("passedOver" in reported) {
      count(this.#passedOver, reported.passedOver);
      return;
    }
    const { source, result, warnings, bySite } = reported;
    for (const warning of warnings) this.warn(source, warning);
    if (!result.ok) {
      this.rejected++;
      const errors = toUserErrors(result.errors);
      const causes = errors.map(({ field, message }) => `${field.join(".")} ${message}`.trimStart());
      if (this.#options.json) this.#rejections.push(JSON.stringify({ source, errors }));
      else this.#print(process.stdout, `${source}: ${causes.join("; ")}`);
    } else if (result.value.created) {
      this.#created++;
      if (result.value.article.status === "DRAFT") this.#drafts++;
      if (bySite) count(this.#bySite, bySite);
    } else {
      this.#unchanged++;
    }
  }

  warn(source: string, message: string): void {
    if (this.#options.json) this.#warnings.push(JSON.stringify({ source, message }));
    this.notify(`${source}: ${message}.`);
  }

  notify(message: string): void {
    this.#print(process.stderr, message);
  }

  progress(source: string, read: number, size: number): void {
    const { at, stretch } = this.#progress;
    const isDue = process.stderr.isTTY ? performance.now() > at + PROGRESS_MS : read >= (stretch + 1) * PROGRESS_BYTES;
    this.#progress = { at: isDue ? performance.now() : at, stretch: Math.floor(read / PROGRESS_BYTES) };
    if (!isDue) return;
    const share = size >= read ? `${Math.floor((100 * read) / size)}%` : `${Math.floor(read / 1e6)} MB`;
    if (process.stderr.isTTY) process.stderr.write(`\r${this.counts()}${read > 1e6 ? `, ${share} read` : ""}…\x1b[K`);
    else this.notify(`${source}: ${share} read; ${this.counts()}.`);
  }

  counts(): string {
    return `${this.#created} created, ${this.#unchanged} unchanged, ${this.rejected} rejected`;
  }

  finish(): void {
    for (const [cause, posts] of this.#bySite) this.notify(`${counted(posts, "new draft")} hidden by ${cause}.`);
    if (this.#options.json) {
      this.#clearProgress();
      const passedOver = JSON.stringify(Object.fromEntries(this.#passedOver));
      const lists = `"rejected":[${this.#rejections.join(",")}],"passedOver":${passedOver},"warnings":[${this.#warnings.join(",")}]`;
      console.log(`{"created":${this.#created},"unchanged":${this.#unchanged},${lists}}`);
      return;
    }
    const reasons = Array.from(this.#passedOver, ([reason, times]) => `${reason} (${times})`);
    const summary = [
      `${this.counts()}.`,
      this.#drafts > 0 && `${counted(this.#drafts, "new draft")} (marked so, or with no date).`,
      reasons.length > 0 && `Passed over: ${reasons.join(", ")}.`,
      this.#options.dryRun && "This was a dry run: nothing was stored.",
    ];
    this.#print(process.stdout, summary.filter(Boolean).join(" "));
  }

  #print(stream: NodeJS.WriteStream, line: string): void {
    this.#clearProgress();
    stream.write(`${printable(line)}\n`);
  }

  #clearProgress(): void {
    if (process.stderr.isTTY) process.stderr.write("\r\x1b[K");
  }
}

function count(counts: Map<string, number>, key: string): void {
  counts.set(key, (counts.get(key) ?? 0) + 1);
}
