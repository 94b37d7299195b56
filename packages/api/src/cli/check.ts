import { readDesk } from "./desk.js";
import { checkFlags } from "./settings.js";
import { counted, printable } from "./terminal.js";

/** Lists what is stored and does not suit the config. It writes nothing. The exit status is 1 if it finds anything. */
export async function check(given: Record<string, unknown>): Promise<void> {
  const desk = await readDesk(given);
  const { json } = desk.read(checkFlags);
  const store = await desk.openStore({ create: false });
  let count = 0;
  try {
    if (json) await print('{"problems":[');
    for await (const problem of desk.bind(store).as("editor").audit()) {
      const { slug, field, message, kind } = problem;
      const line = `${slug}: ${`${field.join(".")} ${message}`.trimStart()} (${kind})`;
      await print(json ? (count > 0 ? "," : "") + JSON.stringify(problem) : `${printable(line)}\n`);
      count++;
    }
  } finally {
    await store.close();
  }
  await print(json ? "]}\n" : `${count > 0 ? counted(count, "problem") : "No problems"}.\n`);
  process.exitCode = count > 0 ? 1 : 0;
}

// Waiting for a slow reader keeps a long report out of memory.
function print(text: string): Promise<unknown> {
  return new Promise((resolve) => process.stdout.write(text, resolve));
}
