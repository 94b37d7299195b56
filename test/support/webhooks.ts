import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { createServer as createSecureServer } from "node:https";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { Webhook } from "standardwebhooks";
import { expect, onTestFinished } from "vitest";
import { scratch } from "./files.js";
import { send } from "./http.js";

/** `expect.poll`, for as long as a loaded machine needs. */
export function eventually(read) {
  return expect.poll(read, { timeout: 60_000, interval: 20 });
}

/**
 * An endpoint on loopback that checks each signature. `answer` gives a status, or nothing if it sees to the response.
 * `events` has every request, `told()` their types and slugs, and `once()` the first arrival of each.
 */
export async function receiver(answer = () => 204, { tls = undefined, ...options } = {}) {
  const secret = `whsec_${randomBytes(32).toString("base64")}`;
  const events = [];
  const server = (tls ? createSecureServer(tls) : createServer()).on("request", async (request, response) => {
    const body = await text(request).catch(() => undefined);
    if (body === undefined) return;
    const { headers, url: path } = request;
    const event = { ...new Webhook(secret).verify(body, headers), id: headers["webhook-id"], headers, path };
    events.push(event);
    const status = await answer(event, response);
    if (status) response.writeHead(status).end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return {
    webhook: { url: `http${tls ? "s" : ""}://127.0.0.1:${server.address().port}/hook`, secret, ...options },
    events,
    told: () => events.map(({ type, data }) => `${type.replace("article.", "")} ${data.slug}`),
    once: () => events.filter(({ id }, index) => id !== events[index - 1]?.id),
  };
}

/** The flags for a config file with these webhooks. */
export function configWith(...webhooks) {
  return ["--config", join(scratch({ "hooks.mjs": `export default ${JSON.stringify({ webhooks })}` }), "hooks.mjs")];
}

/** A server's log from a cursor to its end. */
export async function logOf(url, after = undefined) {
  const { body } = await send(`${url}/changes?first=100${after ? `&after=${after}` : ""}`);
  return body.pageInfo.hasNextPage ? [...body.nodes, ...(await logOf(url, body.pageInfo.endCursor))] : body.nodes;
}
