import type { ArticleStore } from "@copydesk/core/articles";
import { cannotOpen, type OpenOptions } from "../store/opening.js";
import { scanWith } from "../store/scan.js";
import { writesOver } from "../store/writes.js";
import { classified } from "./faults.js";
import { migrate } from "./migrate.js";
import { createPool, type PoolOptions } from "./pool.js";
import { committerOver } from "./transaction.js";

/** How a PostgreSQL store is opened. */
export type PostgresOptions = OpenOptions & PoolOptions;

const ADVICE: Record<string, string> = {
  "28000": "Check the user and the TLS settings in the URL",
  "28P01": "Check the user and the password in the URL",
  "3D000": "Create it first, with createdb",
  "42501": "Let this user create tables in the schema",
  "42P07": "It holds another program's tables; use an empty database",
};

/** Opens a PostgreSQL database as a store, migrating it as needed. Any number of processes may share it. */
export async function openPostgresStore(url: string, options: PostgresOptions = {}): Promise<ArticleStore> {
  const where = describe(url);
  const pool = createPool(url, options);
  try {
    await pool.use((session) => migrate(session, options));
  } catch (error) {
    await pool.end();
    const { message, code } = ((error as Error).cause ?? error) as NodeJS.ErrnoException;
    const unreachable =
      (error as Error).cause && "Check that PostgreSQL is running there, and the URL's host, port and TLS settings";
    throw cannotOpen(where, [message, ADVICE[code ?? ""] ?? unreachable].filter(Boolean).join(". "), { code });
  }

  let closed: Promise<void> | undefined;
  return {
    ...writesOver(committerOver(pool)),
    findById: (id) => pool.use(({ reads }) => reads.findById(id)),
    findBySlug: (slug) => pool.use(({ reads }) => reads.findBySlug(slug)),
    list: (range) => pool.use(({ reads }) => reads.list(range)),
    count: (filter) => pool.use(({ reads }) => reads.count(filter)),
    ping: () => pool.use(async ({ run }) => void (await run("SELECT 1"))),
    async *scan() {
      const { run, reads, release } = await pool.lease();
      try {
        // Whoever reads the export may be slow, and this transaction locks no row.
        await run("BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY; SET LOCAL idle_in_transaction_session_timeout = 0");
        yield* scanWith(reads.list);
      } catch (error) {
        throw classified(error);
      } finally {
        release(true);
      }
    },
    close() {
      closed ??= pool.end();
      return closed;
    },
  };
}

// Only the host and the name: a password may stand in the user part or in the query.
function describe(url: string): string {
  // The driver reads an empty host, as in postgres://user@/name?host=/socket, and URL does not.
  const parsed = URL.parse(url.replace("@/", "@localhost/"));
  if (!parsed || `${parsed.pathname}${parsed.hash}`.includes("@") || /^[^=]*@/.test(parsed.search)) {
    throw new Error("The PostgreSQL URL is not valid. Percent-encode any of @ : / ? # in its password.");
  }
  return `PostgreSQL at ${parsed.host}${parsed.pathname}`;
}
