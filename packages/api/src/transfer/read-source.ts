import { fail } from "@copydesk/core/params";
import { readPostName } from "./posts/post-name.js";
import type { Decoded, Origin } from "./posts/record.js";
import { type Post, type Reading, toImportRecord } from "./posts/to-import-record.js";
import { readFile } from "./read/file.js";
import type { Reader } from "./read/recognize.js";
import type { Verdict } from "./sites/folder.js";
import type { Sites } from "./sites/sites.js";
import type { Source } from "./sources.js";
import { BrokenFile } from "./text/broken-file.js";

/** How files are read, and who hears of it. */
export type SourceReading = Reading & {
  encoding?: string | undefined;
  /** Hears what may have been misread in a file. */
  warn(source: string, message: string): void;
  /** Hears what was left out of a file, and is no record. */
  notify(message: string): void;
  progress?(source: string, read: number, size: number): void;
};

/** A record and where it is from. `source` is `file:line`. `bySite` is what hid it, where its own file does not show. */
export type Pending = Post & { source: string; size: number; reader?: Reader; bySite?: string | undefined };

/** The records of one file. Whatever is wrong with the file itself comes as a last, refused one. */
export async function* readSource(source: Source, sites: Sites, reading: SourceReading): AsyncGenerator<Pending> {
  const { path, given } = source;
  const label = path === "-" ? "stdin" : path;
  const at = (line: number | string, post: Post): Pending => ({ source: `${label}:${line}`, size: 0, ...post });
  if (source.passedOver) return yield at(1, { passedOver: source.passedOver });

  let verdict: Verdict | undefined;
  const judged = (): Verdict => {
    verdict ??= path === "-" ? {} : judge(source, sites);
    return verdict;
  };
  // What is no part of the site is not rejected, whatever is wrong with it.
  const refused = (line: number | string, message: string, code: "invalid" | "too_long" = "invalid"): Pending => {
    const leftOut = source.reader === "markdown" && judged().leftOut;
    return at(line, leftOut ? { passedOver: leftOut } : { record: fail(code, message) });
  };
  const pending = (reader: Reader, decoded: Decoded): Pending => {
    if ("fault" in decoded) return refused(decoded.line, decoded.fault, decoded.code);
    if ("passedOver" in decoded) return at(decoded.line, { passedOver: decoded.passedOver });
    const { line, size, entries } = decoded;
    if (reader !== "markdown")
      return { ...at(line, toImportRecord(entries, decoded.origin ?? {}, reading)), size, reader };

    const name: Origin = path === "-" ? { title: "" } : readPostName(path);
    // Only front matter gives a post an origin of its own, and HTML without any is a finished page.
    if (name.contentFormat === "html" && !decoded.origin && path !== given)
      return at(line, { passedOver: "other file" });
    const { leftOut, ...site } = judged();
    const post = toImportRecord(
      entries,
      { ...site, ...name, ...decoded.origin, hidden: name.hidden ?? site.hidden },
      reading,
    );
    if (leftOut)
      return {
        ...at(line, { passedOver: leftOut }),
        size,
        ...(post.stored && { stored: post.stored }),
        hidden: `being ${leftOut}`,
      };
    const isOwn = post.hidden !== site.hidden && !site.layers?.some(({ from }) => post.hidden?.endsWith(from));
    return { ...at(line, post), size, reader, bySite: isOwn ? undefined : post.hidden };
  };

  try {
    const warn = (message: string): void =>
      void (source.reader === "markdown" && judged().leftOut ? undefined : reading.warn(label, message));
    let records = 0;
    for await (const read of readFile(source, {
      ...reading,
      warn,
      notify: (message) => reading.notify(`${label}: ${message}.`),
      progress: (bytes, size) => reading.progress?.(label, bytes, size),
    })) {
      records++;
      if (read !== "empty") yield pending(read.reader, read.decoded);
      // The export of an empty database is empty too, and no fault.
      else if (source.reader === "csv" || source.reader === "json" || !source.reader) warn("is empty");
      else yield refused(1, "is empty");
    }
    if (records === 0) warn("holds no record");
  } catch (error) {
    const { syscall, code } = error as NodeJS.ErrnoException;
    if (error instanceof BrokenFile) yield refused(error.line, error.message);
    else if (syscall) yield refused(1, `cannot be read (${code})`);
    else throw error;
  }
}

// What the user has named is wanted, even if its site left it out. It is then a draft.
function judge({ path, given }: Source, sites: Sites): Verdict {
  const verdict = sites.judge(path, given);
  if (!verdict.leftOut || (path !== given && !sites.judge(given, given).leftOut)) return verdict;
  return { hidden: `being ${verdict.leftOut}` };
}
