import { toUserErrors } from "@copydesk/core/params";
import type { Reported } from "../transfer/import.js";
import { counted, printable } from "./terminal.js";

const PROGRESS_MS = 100;

/** Tells how an import goes: the report on standard output, notices and progress on standard error. */
export class ImportReport {
  rejected = 0;
  #created = 0;
  #drafts = 0;
  #unchanged = 0;
  #rejections: string[] = [];
  #progressAt = 0;
  readonly #options: { json: boolean; dryRun: boolean };

  constructor(options: { json: boolean; dryRun: boolean }) {
    this.#options = options;
  }

  add({ source, result }: Reported): void {
    if (!result.ok) {
      this.rejected++;
      const errors = toUserErrors(result.errors);
      const causes = errors.map(({ field, message }) => `${field.join(".")} ${message}`.trimStart());
      if (this.#options.json) this.#rejections.push(JSON.stringify({ source, errors }));
      else this.#print(process.stdout, `${source}: ${causes.join("; ")}`);
    } else if (result.value.created) {
      this.#created++;
      if (result.value.article.status === "DRAFT") this.#drafts++;
    } else {
      this.#unchanged++;
    }
    if (process.stderr.isTTY && performance.now() > this.#progressAt + PROGRESS_MS) {
      this.#progressAt = performance.now();
      process.stderr.write(`\r${this.counts()}…\x1b[K`);
    }
  }

  notify(message: string): void {
    this.#print(process.stderr, message);
  }

  counts(): string {
    return `${this.#created} created, ${this.#unchanged} unchanged, ${this.rejected} rejected`;
  }

  finish(passedOver: number): void {
    if (this.#options.json) {
      this.#clearProgress();
      console.log(
        `{"created":${this.#created},"unchanged":${this.#unchanged},"rejected":[${this.#rejections.join(",")}]}`,
      );
      return;
    }
    const summary = [
      `${this.counts()}.`,
      this.#drafts > 0 && `${counted(this.#drafts, "new draft")} (marked so, or with no date).`,
      passedOver > 0 && `${counted(passedOver, "other file")} passed over.`,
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
