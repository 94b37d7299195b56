import { closeSync, fsyncSync, openSync, writeSync } from "node:fs";
import { join } from "node:path";
import { startPostgres } from "../test/support/postgres.js";
import { load } from "./load.js";
import { folder, startCopydesk, startServer } from "./processes.js";
import { random } from "./prose.js";
import { interleave, median, ratio, table, whole } from "./report.js";
import { creates, indexed, reads } from "./workload.js";

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 5);
const SECONDS = 3;
const STORED = 5000;

/** Writes and reads a second, beside two peers and a ceiling. `BENCH_BESIDE` names another build's `main.js`, to run as well. */
export async function servers() {
  const postgres = await startPostgres();
  const peer = (name) => startServer([join(import.meta.dirname, `peers/${name}.js`), join(folder, `${name}.db`)]);
  const copydesk = async (database) => ({ ...(await startCopydesk(database)), settle: indexed });
  const contenders = {
    Copydesk: await copydesk(join(folder, "copydesk.db")),
    Mercurius: await peer("mercurius"),
    Plain: await peer("plain"),
    Bare: { ...(await peer("bare")), settle: indexed },
    "Copydesk on PostgreSQL": await copydesk(postgres.url),
  };
  const beside = process.env.BENCH_BESIDE && { program: process.env.BENCH_BESIDE };
  if (beside) {
    contenders["The other build"] = await startCopydesk(join(folder, "other.db"), beside);
    contenders["The other build on PostgreSQL"] = await startCopydesk(
      postgres.url.replace(/postgres$/, "template1"),
      beside,
    );
  }
  try {
    for (const server of Object.values(contenders)) {
      const [draw, create] = [random(1), creates(0)];
      const read = reads(() => Math.floor(draw() * STORED));
      let n = 0;
      Object.assign(server, { create, read, mixed: () => (++n % 10 === 0 ? create() : read()) });
      await load(server.port, create, { seconds: 60, count: STORED, settle: server.settle });
      await load(server.port, read, { seconds: SECONDS });
    }
    const run = (requests, options) => (server) =>
      load(server.port, server[requests], { seconds: SECONDS, settle: server.settle, ...options });
    await compare("Reads by slug", contenders, run("read"));
    await compare("Nine reads to one create", contenders, run("mixed"));
    await compare("Creates", contenders, run("create"));
    await compare("Creates, one connection", contenders, run("create", { seconds: 1, connections: 1 }));
    console.log(`\nOn this disk, appending 4 KB and syncing takes ${syncTime().toFixed(2)} ms.`);
  } finally {
    await Promise.all(Object.values(contenders).map(({ stop }) => stop()));
    await postgres.remove();
  }
}

async function compare(title, contenders, measure) {
  const results = await interleave(ROUNDS, contenders, measure);
  const middle = (name, key) => median(results[name].map((result) => result[key]));
  const rows = Object.entries(results).map(([name, rounds]) => {
    const rates = rounds.map(({ rate }) => rate);
    return [
      name,
      whole(middle(name, "rate")),
      `${whole(Math.min(...rates))} to ${whole(Math.max(...rates))}`,
      middle(name, "p99").toFixed(1),
      ratio(middle("Copydesk", "rate"), middle(name, "rate")),
      rounds.reduce((sum, { wrong }) => sum + wrong, 0),
    ];
  });
  table(title, ["Server", "A second", "Range of rounds", "p99, ms", "Copydesk is", "Wrong answers"], rows);
}

function syncTime() {
  const file = openSync(join(folder, "sync"), "a");
  const times = Array.from({ length: 500 }, () => {
    const started = performance.now();
    writeSync(file, Buffer.alloc(4096));
    fsyncSync(file);
    return performance.now() - started;
  });
  closeSync(file);
  return median(times);
}
