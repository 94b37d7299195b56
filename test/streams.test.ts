import { once } from "node:events";
import { request } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { listen } from "../packages/api/src/server/node-server.js";
import { Pieces } from "../packages/api/src/server/pieces.js";

/** Serves a stream of `count` pieces, which then waits for ever. */
async function streaming(piece, count) {
  const source = { given: 0, closed: false };
  const body = {
    [Symbol.asyncIterator]: () => ({
      next: async () => (source.given++ < count ? { done: false, value: piece } : new Promise(() => {})),
      return() {
        source.closed = true;
        return new Promise(() => {});
      },
    }),
  };
  const app = async () => ({ status: 200, headers: {}, body: new Pieces(body[Symbol.asyncIterator](), true) });
  const server = await listen(app, { host: "127.0.0.1", port: 0, requestTimeoutMs: 60_000 });
  onTestFinished(() => server.close());
  return { source, ...server };
}

test("a stream is sent as it comes, and closed when its client goes", async () => {
  const { url, source } = await streaming("é", 1);
  const reader = (await fetch(url)).body.getReader();
  expect(Buffer.from((await reader.read()).value).toString()).toBe("é");
  await reader.cancel();
  await expect.poll(() => source.closed).toBe(true);
});

test("a shutdown ends a stream that is waiting", async () => {
  const { url, source, close } = await streaming("a", 2);
  const response = await fetch(url);
  await expect.poll(() => source.given).toBe(3);
  await close();
  expect([await response.text(), source.closed]).toEqual(["aa", true]);
});

test("a client that does not read holds back its stream, and not a shutdown", async () => {
  const { url, source, close } = await streaming("a".repeat(1e6), 500);
  const [response] = await once(request(url).end(), "response");
  response.on("error", () => {});
  await close();
  expect(source.given).toBeLessThan(100);
  expect(source.closed).toBe(true);
});
