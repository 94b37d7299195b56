import { createHmac } from "node:crypto";
import { request as http, type IncomingMessage } from "node:http";
import { request as https } from "node:https";
import type { ArticleEvent } from "@copydesk/core/internal";
import { VERSION } from "../version.js";
import type { Endpoint } from "./endpoint.js";

/** Why an event did not arrive, in words that hold nothing of the URL, and how long the endpoint asked us to wait. */
export type Miss = { error: string; waitMs?: number };

const TIMEOUT_MS = 15_000;
// The body is read only so that the connection can be used again.
const BODY_TIMEOUT_MS = 1000;

/** Posts one event by Standard Webhooks. It gives nothing if the answer is 2xx, and never rejects. */
export function send({ url, key }: Endpoint, event: ArticleEvent, signal: AbortSignal): Promise<Miss | undefined> {
  const body = JSON.stringify(event.body);
  const timestamp = Math.floor(Date.now() / 1000);
  const signature = createHmac("sha256", key).update(`${event.id}.${timestamp}.${body}`).digest("base64");
  const headers = {
    "content-type": "application/json",
    "user-agent": `Copydesk/${VERSION}`,
    "webhook-id": event.id,
    "webhook-timestamp": timestamp,
    "webhook-signature": `v1,${signature}`,
  };

  return new Promise((resolve) => {
    let outcome: { miss: Miss | undefined } | undefined;
    const request = (url.protocol === "https:" ? https : http)(url, { method: "POST", headers, signal });
    let timer = setTimeout(() => {
      outcome = { miss: { error: `no answer in ${TIMEOUT_MS / 1000} seconds` } };
      request.destroy();
    }, TIMEOUT_MS);
    request.on("response", (response) => {
      outcome = { miss: missOf(response) };
      clearTimeout(timer);
      timer = setTimeout(() => request.destroy(), BODY_TIMEOUT_MS);
      response.on("error", () => undefined).resume();
    });
    request.on("error", ({ code = "unknown" }: NodeJS.ErrnoException) => {
      outcome ??= { miss: { error: `the connection failed (${code})` } };
    });
    request.on("close", () => {
      clearTimeout(timer);
      resolve(outcome ? outcome.miss : { error: "the connection was closed" });
    });
    request.end(body);
  });
}

function missOf({ statusCode = 0, headers }: IncomingMessage): Miss | undefined {
  if (statusCode >= 200 && statusCode < 300) return undefined;
  const asked = headers["retry-after"] ?? "";
  return {
    error: `HTTP ${statusCode}${statusCode >= 300 && statusCode < 400 ? ", and no redirect is followed" : ""}`,
    waitMs: (/^\d+$/.test(asked) ? Number(asked) * 1000 : Date.parse(asked) - Date.now()) || 0,
  };
}
