import { type Background, startBackground } from "../background/start.js";
import { isLoopback } from "../http/access.js";
import { createLogger } from "../http/log.js";
import { createApp } from "../server/app.js";
import { listen } from "../server/node-server.js";
import { readDesk } from "./desk.js";
import { serverSettings } from "./settings.js";

const LISTEN_FAULTS: Record<string, string> = {
  EADDRINUSE: "the port is in use. Stop what is using it, or choose another with --port",
  EACCES: "this user may not use that port. Choose one above 1023 with --port",
  EADDRNOTAVAIL: "this machine has no such address. Check --host",
  ENOTFOUND: "no such host is known. Check --host",
  EAI_AGAIN: "no such host is known. Check --host",
};

/** Serves until SIGTERM or SIGINT, then answers the requests in hand and closes the database. */
export async function serve(given: Record<string, unknown>): Promise<void> {
  const desk = await readDesk(given);
  const { host, port, token: tokens = [], requestTimeout, logLevel, ...settings } = desk.read(serverSettings);
  const { corsOrigin: corsOrigins, rateLimit, trustProxy, noEditor } = settings;
  const editor = !noEditor;
  if (tokens.length === 0 && !isLoopback(host)) {
    throw new Error(`--host ${host} would let anyone on the network write. Set COPYDESK_TOKEN first.`);
  }

  const store = await desk.openStore();
  const logger = createLogger(logLevel);
  let background: Background | undefined;
  try {
    const articles = desk.bind(store);
    await desk.prepare(articles);
    const { graphql, plugins, webhooks } = desk.config;
    const app = createApp({ articles, graphql, plugins, tokens, corsOrigins, rateLimit, trustProxy, editor, logger });
    background = await startBackground({ articles, webhooks, logger });
    const server = await listen(app, { host, port, requestTimeoutMs: Math.round(requestTimeout * 1000) }).catch(
      (error) => {
        throw new Error(`Cannot listen on ${host}:${port}: ${LISTEN_FAULTS[error.code] ?? error.message}.`);
      },
    );
    // The handlers stay: under npm, one Ctrl-C arrives twice.
    const stopped = new Promise((resolve) => process.on("SIGTERM", resolve).on("SIGINT", resolve));
    console.log(`Copydesk is ready at ${server.url}${editor ? `\nThe editor's page is at ${server.url}/admin` : ""}`);
    await stopped;
    await server.close();
  } finally {
    await background?.stop();
    await store.close();
    logger.flush();
  }
}
