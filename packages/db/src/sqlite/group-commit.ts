import { setImmediate as nextTurn } from "node:timers/promises";
import type { Row } from "../driver/rows.js";
import { orThrow } from "./faults.js";
import type { Command, Written } from "./runner.js";
import type { Remote } from "./thread.js";

// A group is copied to the writer's thread whole.
const MAX_GROUP_TEXT = 16 * 1024 * 1024;

type Job = {
  commands: Command[];
  lengthy: boolean;
  resolve(rows: Row[][] | undefined): void;
  reject(error: unknown): void;
};

/** Takes writes one by one and commits them in groups. */
export type WriteQueue = {
  submit(commands: Command[], lengthy?: boolean): Promise<Row[][] | undefined>;
  /** Resolves when the writes it has taken are settled. */
  drained(): Promise<void>;
};

/** The writes that arrive while a group is being committed make the next, and share its one sync to disk. */
export function createWriteQueue(writer: Remote): WriteQueue {
  const waiting: Job[] = [];
  let draining: Promise<void> | undefined;

  function takeGroup(): Job[] {
    let text = 0;
    const end = waiting.findIndex(({ commands }, index) => {
      for (const [, params] of commands)
        for (const param of params) if (typeof param === "string") text += param.length;
      return index > 0 && text > MAX_GROUP_TEXT;
    });
    return waiting.splice(0, end < 0 ? waiting.length : end);
  }

  async function drain(): Promise<void> {
    while (waiting.length > 0) {
      // No timer: a lone write waits only for the rest of this turn of the event loop.
      await nextTurn();
      const group = takeGroup();
      try {
        const [writes, lengthy] = [group.map(({ commands }) => commands), group.some((job) => job.lengthy)];
        const results = orThrow(await writer.ask({ writes, lengthy })) as Written[];
        for (const [index, { resolve, reject }] of group.entries()) {
          try {
            resolve((orThrow(results[index] as Written) as Row[][] | null) ?? undefined);
          } catch (error) {
            reject(error);
          }
        }
      } catch (error) {
        for (const { reject } of group) reject(error);
      }
    }
    draining = undefined;
  }

  return {
    submit: (commands, lengthy = false) =>
      new Promise((resolve, reject) => {
        waiting.push({ commands, lengthy, resolve, reject });
        draining ??= drain();
      }),
    drained: async () => draining,
  };
}
