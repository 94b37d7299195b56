import pg from "pg";
import type { Plan, Server } from "./plan.js";

const NO_TLS = "The server does not support SSL connections";
const STARTING_UP = "57P03";

type Failure = Error & { code?: string | undefined; syscall?: string };

/** Connects to the first server that fits the plan, and runs `start` on it, all within `timeoutMs`. */
export async function connect<T>(plan: Plan, timeoutMs: number, start: (client: pg.Client) => Promise<T>): Promise<T> {
  const deadline = performance.now() + timeoutMs;
  const turns = plan.rounds.flatMap((condition) => plan.servers.map((server) => ({ server, condition })));
  const failures: { server: Server; error: Failure }[] = [];

  for (const [index, { server, condition }] of turns.entries()) {
    // A silent server gets only its share of the time, so that the next has its turn.
    const share = (deadline - performance.now()) / (turns.length - index);
    const until = performance.now() + Math.min(share, plan.timeoutMs);
    let refused = false;
    for (const secure of server.address.startsWith("/") ? [false] : plan.tls.tries) {
      try {
        return await attempt(plan, server, secure, until, async (client) => {
          if (condition && (await client.query(`SELECT 1 WHERE ${condition}`)).rowCount === 0) {
            throw Object.assign(new Error("it is not what target_session_attrs asks for"), { code: "UNFIT" });
          }
          return start(client);
        });
      } catch (thrown) {
        const error = thrown as Failure;
        failures.push({ server, error });
        refused ||= error instanceof pg.DatabaseError && error.code !== STARTING_UP;
        if (!dependsOnTls(error)) break;
      }
    }
    // As in libpq, a server that turns the user away ends the search.
    if (refused && !server.guessed) break;
  }
  throw summary(failures, plan.servers.length > 1);
}

async function attempt<T>(
  { config, tls }: Plan,
  { host, address, port }: Server,
  secure: boolean,
  until: number,
  start: (client: pg.Client) => Promise<T>,
): Promise<T> {
  const security = secure ? { ssl: tls.options(host) } : { ssl: false, sslnegotiation: "postgres" as const };
  const client = new pg.Client({ ...config, host: address, port, ...security });
  // A broken connection fails its next statement; unheard, its error would end the process.
  client.on("error", () => undefined);
  const timer = setTimeout(() => {
    client.connection.stream.destroy(Object.assign(new Error("the connection timed out"), { code: "ETIMEDOUT" }));
  }, until - performance.now());
  try {
    await client.connect();
    return await start(client);
  } catch (error) {
    client.connection.stream.destroy();
    throw error;
  } finally {
    clearTimeout(timer);
  }
}

// Whether the other of TLS and plain text could fare better.
function dependsOnTls(error: Failure): boolean {
  if (error instanceof pg.DatabaseError) return /^(?:28|08)/.test(error.code ?? "");
  const unreachable = error instanceof AggregateError || error.syscall === "connect" || error.syscall === "getaddrinfo";
  return !unreachable && error.code !== "ETIMEDOUT" && error.code !== "UNFIT";
}

function summary(failures: { server: Server; error: Failure }[], several: boolean): Error {
  // That a server has no TLS is news only if it was not also tried without.
  const telling = failures.filter(
    ({ server, error }) =>
      error.message !== NO_TLS || !failures.some((other) => other.server === server && other.error.message !== NO_TLS),
  );
  const lines = telling.map(({ server, error }) => {
    const reason = error.message || error.code;
    return several ? `${server.address}:${server.port}: ${reason}` : reason;
  });
  const { error } = telling.findLast(({ error }) => error instanceof pg.DatabaseError) ?? telling[0] ?? {};
  return Object.assign(new Error([...new Set(lines)].join("; ")), { code: error?.code });
}
