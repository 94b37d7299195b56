import { cannotOpen } from "../driver/opening.js";
import { planConnection } from "./connection/plan.js";
import { type Params, parseUrl } from "./connection/url.js";
import type { ConnectOptions } from "./options.js";
import { createPool, type Pool } from "./pool.js";

const ADVICE: Record<string, string> = {
  "25006": "It needs a migration, so start this release on the primary first",
  "28000": "Check the user and the TLS settings in the URL",
  "28P01": "Check the user and the password in the URL",
  "3D000": "Create it first, with createdb",
  "42501": "Let this user create tables in the schema",
  "42P07": "It holds another program's tables; use an empty database",
};

/** A pool on which `first` has run. A failure says what to check, and never the password. */
export async function openPool(
  url: string,
  options: ConnectOptions,
  first: (pool: Pool) => Promise<void>,
): Promise<Pool> {
  const { onWarning = (message) => process.emitWarning(message, "CopydeskWarning") } = options;
  const stated = parseUrl(url);
  let pool: Pool | undefined;
  try {
    pool = createPool(planConnection(stated, process.env, onWarning), options);
    await first(pool);
    return pool;
  } catch (error) {
    await pool?.end();
    const { message, code } = ((error as Error).cause ?? error) as NodeJS.ErrnoException;
    const unreachable =
      (error as Error).cause && "Check that PostgreSQL is running there, and the URL's host, port and TLS settings";
    const reason = [message, ADVICE[code ?? ""] ?? unreachable].filter(Boolean).join(". ");
    throw cannotOpen(`PostgreSQL at ${describe(stated)}`, reason, { code });
  }
}

function describe({ host = "", port = "", dbname = "" }: Params): string {
  const ports = port.split(",");
  const servers = host.split(",").map((name, index) => {
    const number = ports[index] ?? ports[0];
    return `${name.includes(":") ? `[${name}]` : name}${number ? `:${number}` : ""}`;
  });
  return `${servers.join()}/${dbname}`;
}
