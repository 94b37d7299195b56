import { createApp, type HandlerOptions } from "./app.js";

/** GraphQL and REST as one Fetch handler, to mount in your own server. */
export function createHandler(options: HandlerOptions): (request: Request) => Promise<Response> {
  const app = createApp(options);
  return async (request) => {
    const { method, body } = request;
    const url = new URL(request.url);
    const get = (name: string): string | null => request.headers.get(name) ?? (name === "host" ? url.host : null);
    const reply = await app({ method, target: url.pathname + url.search, headers: { get }, body });
    return new Response(method === "HEAD" ? null : reply.body, reply);
  };
}
