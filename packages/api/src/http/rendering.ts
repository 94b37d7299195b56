import { performance } from "node:perf_hooks";
import { setTimeout as sleep } from "node:timers/promises";

// Rendering holds the process's one thread, so the process has one queue for it.

const SLICE_MS = 10;

// A job's `due` is where it would end if all waiting requests rendered side by side, a character each in turn.
// So a short text goes ahead of a long one, but new ones cannot keep an old one waiting.
type Job = { due: number; turns: Turns; run(): void; drop(): void };

let jobs: Job[] = [];
let characters = 0;
let reached = 0;
let isDraining = false;

/** How many characters wait to be rendered. */
export const waitingCharacters = (): number => characters;

/** One request's place in the queue. */
export type Turns = { due: number };

/** Renders a text of `size` characters when its turn comes. */
export function inTurn<T>(turns: Turns, size: number, render: () => T): Promise<T> {
  const due = Math.max(turns.due, reached) + size;
  turns.due = due;
  return new Promise((resolve, reject) => {
    const run = (): void => {
      characters -= size;
      reached = due;
      try {
        resolve(render());
      } catch (error) {
        reject(error);
      }
    };
    const drop = (): void => {
      characters -= size;
      reject(new Error("The request has ended."));
    };
    characters += size;
    jobs.push({ due, turns, run, drop });
    if (!isDraining) void drain();
  });
}

/** Takes a request's texts out of the queue, and rejects their promises. */
export function dropTurns(turns: Turns): void {
  for (const job of jobs) if (job.turns === turns) job.drop();
  jobs = jobs.filter((job) => job.turns !== turns);
}

async function drain(): Promise<void> {
  isDraining = true;
  for (let spent = 0; jobs.length > 0; ) {
    await giveWay(spent);
    jobs.sort((a, b) => b.due - a.due);
    const started = performance.now();
    do {
      jobs.pop()?.run();
      spent = performance.now() - started;
    } while (jobs.length > 0 && spent < SLICE_MS);
  }
  isDraining = false;
}

// A request takes several turns of the event loop, and a turn accepts one connection. So others get as much time
// as rendering took, if they use it.
async function giveWay(ms: number): Promise<void> {
  const until = performance.now() + ms;
  let utilization: number;
  do {
    const before = performance.eventLoopUtilization();
    await sleep(1);
    ({ utilization } = performance.eventLoopUtilization(before));
  } while (utilization > 0.5 && performance.now() < until);
}
