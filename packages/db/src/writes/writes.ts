import { setTimeout as sleep } from "node:timers/promises";
import { type ArticleStore, type Insertion, type Outcome, StoreUnavailableError } from "@copydesk/core/articles";
import type { IndexedField, StoreExtension } from "@copydesk/core/internal";
import type { Driver } from "../driver/driver.js";
import { fromRow, type NewRows } from "../driver/rows.js";
import { uniqueFields } from "../reads/own-indexes.js";
import type { Reads } from "../reads/reads.js";
import { decideInsert, decideUpdate, type Knowledge } from "./decide.js";
import { hopeful, storedHolders, withBatch } from "./holders.js";
import { type Before, deleteSteps, newRows, updateSteps } from "./statements.js";
import { createWaiting } from "./waiting.js";

// A write is decided from reads, and then committed as plain rows on the condition that nothing it went by has
// changed. If something has, it is decided again. So no lock is held while the core works or the network waits.

// Each lost race is another's win, and no slug has more than 25 candidates.
const MAX_RACES = 100;

/** A store's writes. `forget` is for when an index has been made. */
export type Writes = Pick<ArticleStore, "insert" | "insertAll" | "update" | "delete" | "close"> &
  Pick<StoreExtension, "rehearsal"> & { forget(): void };

type Revise = Parameters<ArticleStore["update"]>[1];

/** A store's writes, over either database. */
export function writesOver(driver: Driver, { rowOf }: Reads): Writes {
  const waiting = createWaiting();
  let known: IndexedField[] | undefined;
  const unique = async (): Promise<IndexedField[]> => (known ??= await uniqueFields(driver));
  const forget = (): void => {
    known = undefined;
  };
  const stored: Knowledge = { holders: storedHolders(driver), unique };
  const hoped: Knowledge = { holders: hopeful(stored.holders), unique };

  /** Repeats an attempt until it has an outcome. */
  async function settle(attempt: () => Promise<Outcome | undefined>): Promise<Outcome> {
    for (let lost = 0; lost < MAX_RACES; lost++) {
      const outcome = await attempt();
      if (outcome) return outcome;
      // The index that said no may be another process's new one.
      forget();
      if (lost > 2) await sleep(Math.random() * Math.min(lost, 20));
    }
    throw new StoreUnavailableError("Other writes kept coming between. Nothing was stored.");
  }

  async function rowsOf(outcome: Outcome, insertion: Insertion): Promise<NewRows | undefined> {
    if (outcome.kind !== "written") return undefined;
    return newRows(outcome.article, insertion, outcome.article.fields ? await unique() : []);
  }

  async function tryInsert(knowledge: Knowledge, insertion: Insertion): Promise<Outcome | undefined> {
    const outcome = await decideInsert(knowledge, insertion);
    const rows = await rowsOf(outcome, insertion);
    // A refusal counts only if it was decided on what is really stored.
    if (!rows) return knowledge === stored ? outcome : undefined;
    return (await driver.insert([rows]))[0] ? outcome : undefined;
  }

  async function insert(insertion: Insertion): Promise<Outcome> {
    const outcome = insertion.unlessStored ? undefined : await tryInsert(hoped, insertion);
    return outcome ?? settle(() => tryInsert(stored, insertion));
  }

  async function insertAll(insertions: readonly Insertion[]): Promise<Outcome[]> {
    const holders = withBatch(stored.holders);
    const decided: { insertion: Insertion; outcome: Outcome; rows: NewRows | undefined }[] = [];
    for (const insertion of insertions) {
      const outcome = await decideInsert({ holders, unique }, insertion);
      if (outcome.kind === "written") holders.add(outcome.article);
      decided.push({ insertion, outcome, rows: await rowsOf(outcome, insertion) });
    }
    const won = await driver.insert(decided.flatMap(({ rows }) => rows ?? []));
    const outcomes: Outcome[] = [];
    let upset = false;
    for (const { insertion, outcome, rows } of decided) {
      const written = rows && won.shift();
      // Once one has lost a race, a later refusal may have been on its account.
      upset ||= written === false;
      outcomes.push(written || !upset ? outcome : await settle(() => tryInsert(stored, insertion)));
    }
    return outcomes;
  }

  async function onStored(
    id: string,
    write: (before: Before) => Promise<Outcome | undefined>,
  ): Promise<Outcome | undefined> {
    const row = await rowOf(id);
    return row ? write({ article: fromRow(row), row: row as Before["row"] }) : { kind: "missing" };
  }

  const tryUpdate = (id: string, revise: Revise, commit: boolean): Promise<Outcome | undefined> =>
    onStored(id, async (before) => {
      const proposal = revise(before.article);
      if ("errors" in proposal) return { kind: "refused", failure: proposal };
      const outcome = await decideUpdate(stored, before.article, proposal);
      if (outcome.kind !== "written" || !commit) return outcome;
      const steps = updateSteps(
        driver.tables,
        before,
        outcome.article,
        proposal,
        outcome.article.fields ? await unique() : [],
      );
      return (await driver.write(steps)) && outcome;
    });

  const size = ({ draft }: Insertion): number => draft?.content.length ?? 0;
  return {
    forget,
    close: waiting.close,
    insert: (insertion) => waiting.take(size(insertion), () => insert(insertion)),
    insertAll: (insertions) =>
      waiting.take(
        insertions.reduce((sum, one) => sum + size(one), 0),
        () => insertAll(insertions),
      ),
    update: (id, revise) => waiting.inTurn(id, () => settle(() => tryUpdate(id, revise, true))),
    delete: (id, check, terms) =>
      waiting.inTurn(id, () =>
        settle(() =>
          onStored(id, async (before) => {
            const failure = check(before.article);
            if (failure) return { kind: "refused", failure };
            return (
              (await driver.write(deleteSteps(driver.tables, before, terms))) && {
                kind: "written",
                article: before.article,
              }
            );
          }),
        ),
      ),
    rehearsal: {
      insert: (insertion) => decideInsert(stored, insertion),
      update: (id, revise) => settle(() => tryUpdate(id, revise, false)),
    },
  };
}
