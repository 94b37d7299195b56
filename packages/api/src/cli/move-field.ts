import { describeErrors } from "@copydesk/core/params";
import { readDesk } from "./desk.js";
import { counted, printable } from "./terminal.js";

/** Moves each article's value into a declared field. The exit status is 1 if any had to stay where it was. */
export async function moveField(from: string, to: string, given: Record<string, unknown>): Promise<void> {
  const desk = await readDesk(given);
  const store = await desk.openStore({ create: false });
  let moved = 0;
  let left = 0;
  try {
    const service = desk.bind(store);
    await desk.prepare(service);
    const moves = await service.as("editor").moveField(from, to);
    if (!moves.ok) throw new Error(`Cannot move ${from} to ${to}: ${describeErrors(moves.errors)}.`);
    for await (const { slug, result } of moves.value) {
      if (result.ok) moved++;
      else {
        left++;
        console.log(printable(`${slug}: ${describeErrors(result.errors)}`));
      }
    }
  } catch (error) {
    if (moved > 0) console.error(`The move stopped after ${counted(moved, "value")}. Run it again to finish it.`);
    throw error;
  } finally {
    await store.close();
  }
  console.log(printable(`${counted(moved, "value")} moved to ${to}, ${left} left in ${from}.`));
  process.exitCode = left > 0 ? 1 : 0;
}
