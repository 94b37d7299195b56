const SLICE_MS = 3;

const { setImmediate } = globalThis as { setImmediate?: (then: () => void) => unknown };

/** Runs work that is written in steps, and lets other requests in every few milliseconds. */
export async function paced<T>(steps: Generator<unknown, T>): Promise<T> {
  for (let since = Date.now(); ; ) {
    const step = steps.next();
    if (step.done) return step.value;
    if (Math.abs(Date.now() - since) < SLICE_MS) continue;
    await new Promise<void>((resolve) => (setImmediate ?? setTimeout)(resolve));
    since = Date.now();
  }
}
