import type { ArticleStore } from "@copydesk/core/articles";
import Database from "better-sqlite3";
import { drizzle } from "drizzle-orm/better-sqlite3";
import type { OpenOptions } from "../store/opening.js";
import { scanWith } from "../store/scan.js";
import { writesOver } from "../store/writes.js";
import { connectReader, connectWriter } from "./connect.js";
import { classified } from "./faults.js";
import { createWriteQueue } from "./group-commit.js";
import { prepareReads } from "./reads.js";
import { prepareStatements } from "./statements.js";

/** Opens a SQLite file as a store, creating and migrating it as needed. `:memory:` is gone once it is closed. */
export async function openSqliteStore(path: string, options: OpenOptions = {}): Promise<ArticleStore> {
  const writer = await connectWriter(path, options);
  const reader = writer.memory ? writer : connectReader(path);
  const queue = createWriteQueue(writer, prepareStatements(drizzle(writer)));
  const reads = prepareReads(drizzle(reader));

  return {
    ...writesOver({ one: queue.submit, all: (writes) => Promise.all(writes.map(queue.submit)) }),
    findById: guarded(reads.findById),
    findBySlug: guarded(reads.findBySlug),
    list: guarded(reads.list),
    count: guarded(reads.count),
    ping: guarded(() => void reads.findById("")),
    async *scan() {
      const snapshot = writer.memory ? new Database(writer.serialize()) : connectReader(path);
      try {
        snapshot.exec("BEGIN");
        yield* scanWith(guarded(prepareReads(drizzle(snapshot)).list));
      } finally {
        snapshot.close();
      }
    },
    async close() {
      await queue.close();
      // The writer goes last, so that it folds the log into the file and removes it.
      reader.close();
      writer.close();
    },
  };
}

function guarded<TArgs extends unknown[], T>(read: (...args: TArgs) => T): (...args: TArgs) => Promise<T> {
  return async (...args) => {
    try {
      return read(...args);
    } catch (error) {
      throw classified(error);
    }
  };
}
