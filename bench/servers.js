import { closeSync, fsyncSync, openSync, writeSync } from "node:fs";
import { join } from "node:path";
import { startPostgres } from "../test/support/postgres.js";
import { load } from "./load.js";
import { folder, startCopydesk, startServer } from "./processes.js";
import { interleave, median, ratio, table, whole } from "./report.js";
import { creates, reads, serialTitleOf } from "./workload.js";

const ROUNDS = 7;
const SECONDS = 3;
const READ_SLUGS = 300;

/** Writes and reads a second, beside two peers. */
export async function servers() {
  const postgres = await startPostgres();
  const peer = (name) => startServer([join(import.meta.dirname, `peers/${name}.js`), join(folder, `${name}.db`)]);
  const contenders = {
    Copydesk: await startCopydesk(join(folder, "copydesk.db")),
    Mercurius: await peer("mercurius"),
    Plain: await peer("plain"),
    "Copydesk on PostgreSQL": await startCopydesk(postgres.url),
  };
  try {
    for (const server of Object.values(contenders)) {
      let n = 0;
      Object.assign(server, {
        create: creates(0),
        createSerial: creates(0, serialTitleOf),
        read: reads(() => n++ % READ_SLUGS),
      });
      await load(server.port, server.create, { seconds: SECONDS });
      await load(server.port, server.read, { seconds: SECONDS });
    }
    await compare("createArticle", contenders, ({ port, create }) => load(port, create, { seconds: SECONDS }));
    await compare("createArticle, titles in a series", contenders, ({ port, createSerial }) =>
      load(port, createSerial, { seconds: SECONDS }),
    );
    await compare("article(slug)", contenders, ({ port, read }) => load(port, read, { seconds: SECONDS }));
    await compare("createArticle, one connection", contenders, ({ port, create }) =>
      load(port, create, { seconds: 1, connections: 1 }),
    );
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
