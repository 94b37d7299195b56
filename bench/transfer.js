import { appendFileSync, openSync } from "node:fs";
import { join } from "node:path";
import { COPYDESK, folder, launch } from "./processes.js";
import { interleave, median, ratio, table, whole } from "./report.js";
import { recordOf } from "./workload.js";

const SIZES = [10_000, 100_000];

/** The time and the peak memory of `copydesk import` and `copydesk export`, start-up included. */
export async function transfer() {
  for (const size of SIZES) {
    for (let from = 0; from < size; from += 1000) {
      const lines = Array.from({ length: 1000 }, (_, index) => `${JSON.stringify(recordOf(from + index))}\n`);
      appendFileSync(join(folder, `${size}.jsonl`), lines.join(""));
    }
  }
  let run = 0;
  const results = await interleave(3, Object.fromEntries(SIZES.map((size) => [size, size])), async (size) => {
    const database = ["--database", join(folder, `transfer-${run++}.db`)];
    return {
      import: await measure(["import", join(folder, `${size}.jsonl`), ...database]),
      export: await measure(["export", ...database]),
    };
  });
  const rows = ["import", "export"].map((command) => {
    const [small, large] = SIZES.map((size) => median(results[size].map((result) => result[command].seconds)));
    const peak = Math.max(
      ...Object.values(results)
        .flat()
        .map((result) => result[command].peak),
    );
    return [command, small.toFixed(2), large.toFixed(2), ratio(large, small), whole(peak)];
  });
  table(
    "Import and export",
    ["Command", ...SIZES.map((size) => `Seconds for ${whole(size)}`), "Ratio", "Peak MB"],
    rows,
  );
}

async function measure(args) {
  const started = performance.now();
  const { child, exited } = launch([COPYDESK, ...args], {
    stdout: openSync(join(folder, "output"), "w"),
    probed: true,
  });
  let peak;
  child.on("message", (message) => {
    peak = message.peak;
  });
  const [status] = await exited;
  if (status !== 0) throw new Error(`copydesk ${args[0]} failed`);
  return { seconds: (performance.now() - started) / 1000, peak };
}
