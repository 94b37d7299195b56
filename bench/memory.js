import { join } from "node:path";
import { load } from "./load.js";
import { folder, startCopydesk } from "./processes.js";
import { table, whole } from "./report.js";
import { creates, reads, slugOf } from "./workload.js";

const STAGES = 6;
const SECONDS = 20;

/** The server's resident memory under a mix of writes, reads and queries that it has never seen. */
export async function memory() {
  const server = await startCopydesk(join(folder, "memory.db"), { probed: true });
  let last;
  server.child.on("message", (message) => {
    last = message;
  });
  let n = 0;
  const [create, read] = [creates(0), reads(() => n % 300)];
  await load(server.port, create, { seconds: 2 });

  const distinct = (name, padding = 0) => ({
    body: JSON.stringify({
      query: `{ a${name}: article(slug: "${slugOf(1)}") { id title tags } }${" ".repeat(padding)}`,
    }),
    expected: `"a${name}":{"id"`,
  });
  // Some queries come once, some again and again, and some are large.
  const mix = [
    create,
    read,
    () => distinct(n),
    () => distinct(`x${Math.floor(n / 100)}`),
    () => distinct(n, n % 100 === 4 ? 100_000 : 0),
  ];
  const rows = [];
  for (let stage = 1; stage <= STAGES; stage++) {
    const { wrong } = await load(server.port, () => mix[++n % mix.length](), { seconds: SECONDS });
    rows.push([stage * SECONDS, whole(n), whole(last.now), whole(last.peak), wrong]);
  }
  table("Memory", ["Seconds", "Requests", "Resident MB", "Peak MB", "Wrong answers"], rows);
  await server.stop();
}
