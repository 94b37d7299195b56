import { setImmediate as nextTurn } from "node:timers/promises";
import type { Row } from "../driver/rows.js";

// Every connection may hold a group's rows in memory, and a write's are not counted against any room.
const MAX_TOGETHER = { small: 32, any: 4 };

type Job = { key: string; resolve(row: Row | undefined): void; reject(error: unknown): void };

/**
 * The look-ups of one turn of the event loop share queries. `read` gives the rows of some keys, each with its key's
 * `place`, from 1. It starts after they were asked for, so each sees every write that was acknowledged before it.
 */
export function together(
  read: (keys: string[]) => Promise<Row[]>,
  size: keyof typeof MAX_TOGETHER,
): (key: string) => Promise<Row | undefined> {
  const waiting: Job[] = [];

  async function answer(jobs: Job[]): Promise<void> {
    try {
      const rows = await read(jobs.map(({ key }) => key));
      for (const [index, { resolve }] of jobs.entries()) resolve(rows.find(({ place }) => place === index + 1));
    } catch (error) {
      for (const { reject } of jobs) reject(error);
    }
  }

  async function send(): Promise<void> {
    await nextTurn();
    while (waiting.length > 0) void answer(waiting.splice(0, MAX_TOGETHER[size]));
  }

  return (key) =>
    new Promise((resolve, reject) => {
      if (waiting.push({ key, resolve, reject }) === 1) void send();
    });
}
