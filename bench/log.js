import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { startPostgres } from "../test/support/postgres.js";
import { load } from "./load.js";
import { COPYDESK, folder, startCopydesk } from "./processes.js";
import { interleave, median, table, whole } from "./report.js";
import { creates } from "./workload.js";

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 9);

// The search index follows the log, so a build with no log would be spared indexing too. Neither build indexes.
const NO_INDEX = ["async function catchUp(", "return undefined;"];
const NO_LOG = ["function logWrite(", "return { entries: [], awaited: false };"];

/** A copy of the built program in which these functions return at once. */
function buildWith(name, ...stubs) {
  const copy = join(folder, name);
  cpSync(dirname(COPYDESK), copy, { recursive: true });
  const chunks = readdirSync(join(copy, "chunks")).map((chunk) => join(copy, "chunks", chunk));
  for (const [head, statement] of stubs) {
    const [chunk, ...others] = chunks.filter(
      (file) => file.endsWith(".js") && readFileSync(file, "utf8").includes(head),
    );
    if (!chunk || others.length > 0) throw new Error(`The build must have "${head}" once.`);
    const code = readFileSync(chunk, "utf8");
    const body = code.indexOf("{\n", code.indexOf(head)) + 1;
    writeFileSync(chunk, code.slice(0, body) + statement + code.slice(body));
  }
  return { program: join(copy, "main.js") };
}

/** Whether a server has entries. On PostgreSQL, reading them numbers them, which is a part of their cost. */
async function hasLog(port) {
  return (await (await fetch(`http://127.0.0.1:${port}/changes?first=1`)).json()).nodes.length > 0;
}

/** What the log costs the create of a published article, which makes two entries. */
export async function log() {
  const builds = { logged: buildWith("logged", NO_INDEX), bare: buildWith("bare", NO_INDEX, NO_LOG) };
  const postgres = await startPostgres();
  const databases = {
    SQLite: [join(folder, "logged.db"), join(folder, "bare.db")],
    PostgreSQL: [postgres.url, postgres.url.replace(/postgres$/, "template1")],
  };
  const rows = [];
  for (const [name, [logged, bare]] of Object.entries(databases)) {
    const contenders = {
      logged: { ...(await startCopydesk(logged, builds.logged)), create: creates(0) },
      bare: { ...(await startCopydesk(bare, builds.bare)), create: creates(0) },
    };
    const measure = ({ port, create }) => load(port, create, { seconds: 3, settle: hasLog });
    await interleave(1, contenders, measure);
    if (!(await hasLog(contenders.logged.port)) || (await hasLog(contenders.bare.port))) {
      throw new Error("The builds do not differ in their logs.");
    }
    const results = await interleave(ROUNDS, contenders, measure);
    const rate = (rounds) => whole(median(rounds.map(({ rate }) => rate)));
    const cost = median(results.bare.map(({ rate }, round) => rate / results.logged[round].rate)) - 1;
    const wrong = [...results.bare, ...results.logged].reduce((sum, { wrong }) => sum + wrong, 0);
    rows.push([name, rate(results.bare), rate(results.logged), `${(cost * 100).toFixed(0)}%`, wrong]);
    await Promise.all(Object.values(contenders).map(({ stop }) => stop()));
  }
  table("The log", ["Creates a second", "Without", "With", "Cost", "Wrong answers"], rows);
  await postgres.remove();
}
