import { expect, test } from "vitest";
import * as p from "../index.js";

const schema = p.object({
  pageSize: p.integer(),
  near: p.optional(p.object({ lat: p.float() })),
  tags: p.optional(p.array(p.string())),
});
const handler = p.withParams(schema, (params) => Response.json(params), { keys: "snake", maxBodyBytes: 100 });
const get = (query) => handler(new Request(`http://localhost/?${query}`));
const post = (body, type = "application/json") =>
  handler(
    new Request("http://localhost/", { method: "POST", body, headers: { "content-type": type }, duplex: "half" }),
  );

test.each([
  ["page_size=2&near[lat]=1.5&tags=a", { pageSize: 2, near: { lat: 1.5 }, tags: ["a"] }],
  ["pageSize=2&near.lat=1&tags[]=a&tags[]=b", { pageSize: 2, near: { lat: 1 }, tags: ["a", "b"] }],
  ["pageSize=2&tags[1]=b&tags[0]=a&__proto__[x]=1", { pageSize: 2, tags: ["a", "b"] }],
])("casts the query %s", async (query, params) => {
  expect(await (await get(query)).json()).toEqual(params);
  expect({}.x).toBeUndefined();
});

test("refuses a query that is not UTF-8, but not a bare percent sign", async () => {
  expect([(await get("page_size=1&tags=caf%E9")).status, (await get("page_size=1&tags=100%")).status]).toEqual([
    400, 200,
  ]);
});

test("casts a JSON body", async () => {
  expect(await (await post('{"page_size":"3"}')).json()).toEqual({ pageSize: 3 });
});

test("answers bad params with a problem", async () => {
  const response = await get("near[lat]=north");
  expect([response.status, response.headers.get("content-type")]).toEqual([422, "application/problem+json"]);
  expect((await response.json()).errors).toEqual([
    { field: ["pageSize"], code: "REQUIRED", message: "is required" },
    { field: ["near", "lat"], code: "INVALID", message: "must be a number" },
  ]);
});

test("refuses a body that is broken, foreign or endless", async () => {
  const endless = new ReadableStream({ pull: (controller) => controller.enqueue(new Uint8Array(64)) });
  const responses = [post("{"), post(new Uint8Array([0x22, 0xff, 0x22])), post("a=1", "text/plain"), post(endless)];
  expect((await Promise.all(responses)).map(({ status }) => status)).toEqual([400, 400, 415, 413]);
});

test("refuses a content coding, and says which one it takes", async () => {
  const send = (coding) => {
    const headers = { "content-type": "application/json", "content-encoding": coding };
    return handler(new Request("http://localhost/", { method: "POST", body: '{"page_size":1}', headers }));
  };
  const responses = await Promise.all([send("gzip"), send("identity, br"), send("Identity"), post("{}", "text/plain")]);
  expect(responses.map(({ status, headers }) => [status, headers.get("accept-encoding")])).toEqual([
    [415, "identity"],
    [415, "identity"],
    [200, null],
    [415, null],
  ]);
});
