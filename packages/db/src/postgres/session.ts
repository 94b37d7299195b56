import type pg from "pg";
import { classified, sqlState } from "./faults.js";

/** One connection. Its errors are classified, and `sqlState` reads them. */
export type Session = {
  /** Runs SQL text, which may be several statements, and gives the last one's rows. */
  run(text: string): Promise<Record<string, unknown>[]>;
  /** Runs one statement. With a `name` it is planned once, unless a pooler is in the way. */
  query<Row>(text: string, values: readonly unknown[], name?: string): Promise<Row[]>;
  /** Starts a transaction that has the timeouts and a synchronous commit: `begin("READ ONLY")`. */
  begin(mode?: string): Promise<void>;
};

/** A client, and its session with and without the client's own time limit on a statement. */
export type Connection = { client: pg.Client; session: Session; unhurried: Session };

/** Sets a new client up. Behind a pooler nothing may outlast a transaction, since the next may get another backend. */
export async function startSession(client: pg.Client, timeoutMs: number): Promise<Connection> {
  // A commit must be on disk before it is acknowledged, and a stalled process must not keep its locks.
  const settings = (local: boolean): string => `SELECT
    set_config('statement_timeout', '${Math.ceil(timeoutMs)}', ${local}),
    set_config('idle_in_transaction_session_timeout', '${Math.ceil(timeoutMs)}', ${local}),
    CASE current_setting('synchronous_commit') WHEN 'off' THEN set_config('synchronous_commit', 'on', ${local}) END`;
  // A pooler makes up the key for cancelling, which from PostgreSQL itself holds the backend's pid.
  const pid = Number((client as { processID?: number }).processID ?? 0);
  const pooled = (await client.query(`${settings(false)} WHERE pg_backend_pid() = ${pid}`)).rowCount === 0;
  const afterBegin = pooled ? `; ${settings(true)}` : "";

  function sessionWithin(limitMs: number): Session {
    async function send<Row>(text: string, values?: readonly unknown[], name?: string): Promise<Row[]> {
      try {
        const result = await client.query({ text, values, name, query_timeout: limitMs } as pg.QueryConfig);
        return (Array.isArray(result) ? result.at(-1) : result).rows;
      } catch (error) {
        throw classified(error);
      }
    }
    const begin = async (mode = ""): Promise<void> => void (await send(`BEGIN ${mode}${afterBegin}`));

    async function throughPooler<Row>(text: string, values: readonly unknown[]): Promise<Row[]> {
      if (client.getTransactionStatus() !== "I" || /^\s*select\b/i.test(text)) return send(text, values);
      // What may write needs a transaction, to carry the settings.
      await begin();
      const rows = await send<Row>(text, values).catch(async (error) => {
        if (sqlState(error)) await send("ROLLBACK").catch(() => undefined);
        throw error;
      });
      await send("COMMIT");
      return rows;
    }
    return { run: (text) => send(text), query: pooled ? throughPooler : send, begin };
  }
  // The server's own timeout comes first; this one is for a server that has gone silent.
  return { client, session: sessionWithin(timeoutMs + 1000), unhurried: sessionWithin(0) };
}
