import { join } from "node:path";
import { load } from "./load.js";
import { folder, startCopydesk } from "./processes.js";
import { titleOf } from "./prose.js";
import { interleave, median, table, whole } from "./report.js";
import { creates, indexed } from "./workload.js";

const plain = (n) => ({
  summary: titleOf(-n),
  author: "The desk",
  rating: 1 + (n % 5),
  featured: n % 2 === 0,
  price: "19.90",
  hero: { url: `https://site.example/${n}.png`, alt: "The harbour" },
  places: ["North", "South"],
  section: ["news", "sport", "long-read"][n % 3],
  isbn: `978-${n}`,
  legalNote: "Cleared",
});

/** What ten own fields cost a create, beside none, and beside the same values unchecked in `metadata`. */
export async function fields() {
  const config = ["--config", join(import.meta.dirname, "fields.config.js")];
  const start = async (name, flags, more) => {
    process.env.BENCH_INDEXED = name === "indexed" ? "yes" : "no";
    return { ...(await startCopydesk(join(folder, `fields-${name}.db`), { flags })), create: creates(0, more) };
  };
  const contenders = {
    "No own fields": await start("none", []),
    "The values in metadata": await start("metadata", [], (n) => ({ metadata: plain(n) })),
    "Ten own fields": await start("ten", config, plain),
    "The same, one with filter and one unique": await start("indexed", config, plain),
  };
  const measure = ({ port, create }) => load(port, create, { seconds: 1.5, settle: indexed });
  await interleave(3, contenders, measure);
  const results = await interleave(15, contenders, measure);
  const rates = (name) => results[name].map(({ rate }) => rate);
  const rows = Object.entries(results).map(([name, rounds]) => {
    const cost = median(rates("No own fields").map((rate, round) => rate / rounds[round].rate)) - 1;
    return [
      name,
      whole(median(rates(name))),
      `${(cost * 100).toFixed(0)}%`,
      rounds.reduce((sum, { wrong }) => sum + wrong, 0),
    ];
  });
  table("Own fields", ["Creates", "A second", "Cost", "Wrong answers"], rows);
  await Promise.all(Object.values(contenders).map(({ stop }) => stop()));
}
