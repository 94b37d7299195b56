import { readEndpoints } from "../webhooks/endpoint.js";
import { type Status, statusOf } from "../webhooks/status.js";
import { readDesk } from "./desk.js";
import { counted, printable } from "./terminal.js";

/** Prints each webhook's backlog and last error. */
export async function showWebhooks(given: Record<string, unknown>): Promise<void> {
  const desk = await readDesk(given);
  const endpoints = readEndpoints(desk.config.webhooks);
  const store = await desk.openStore({ create: false });
  try {
    const statuses = store.extension ? await statusOf(store.extension.log, endpoints) : [];
    if (given.json) console.log(JSON.stringify(statuses));
    else console.log(statuses.map(describe).join("\n\n") || "The config has no webhooks.");
  } finally {
    await store.close();
  }
}

function describe({ id, url, configured, started, backlog, nextTryAt, lastError }: Status): string {
  const lines = [
    `${url} (${id})`,
    !configured && "  not in this config",
    !started && "  not started: it begins at the log's end when a server first has it",
    `  backlog: ${configured || backlog === 0 ? "" : "at most "}${counted(backlog, "event")}`,
    `  last error: ${lastError ? `${lastError.message}, at ${lastError.at}` : "none"}`,
    nextTryAt && `  next try: ${nextTryAt}`,
  ];
  return lines.flatMap((line) => (line ? printable(line) : [])).join("\n");
}
