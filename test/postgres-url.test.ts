import { once } from "node:events";
import { createServer } from "node:net";
import { afterAll, afterEach, expect, onTestFinished, test, vi } from "vitest";
import { planConnection } from "../packages/db/src/postgres/connection/plan.js";
import { parseUrl } from "../packages/db/src/postgres/connection/url.js";
import { openPool } from "../packages/db/src/postgres/open-pool.js";
import { open } from "./support/databases.js";
import { PASSWORD } from "./support/postgres.js";
import { postgresPrograms } from "./support/postgres-programs.js";
import { startTlsServers, urlCases } from "./support/tls.js";

const servers = await startTlsServers();
afterAll(servers.remove);
afterEach(() => vi.unstubAllEnvs());

async function attempt(template, variables, connectTimeoutMs = 60_000) {
  const { url, env } = servers.fill(template, variables);
  for (const name of Object.keys(process.env).filter((name) => name.startsWith("PG"))) vi.stubEnv(name, undefined);
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
  const warnings = [];
  let outcome = "refused";
  const error = await openPool(url, { connectTimeoutMs, onWarning: (line) => warnings.push(line) }, async (pool) => {
    const [{ ssl }] = await pool.use(({ run }) => run("SELECT ssl FROM pg_stat_ssl WHERE pid = pg_backend_pid()"));
    outcome = ssl ? "tls" : "plain";
  }).then(
    (pool) => pool.end(),
    ({ message }) => message,
  );
  expect(`${error} ${warnings}`).not.toContain(PASSWORD);
  return { outcome, error, warnings: warnings.join("\n") };
}

const direct = postgresPrograms().version >= 17 ? "tls" : "refused";

// What psql 15 does not know, or takes as an error: libpq 16 and 17's parameters, and node-postgres's.
const beyondPsql = [
  ["{tls}/postgres?sslrootcert=system", { SSL_CERT_FILE: "{dir}/ca.crt" }, "tls"],
  ["{tls}/postgres", { PGSSLROOTCERT: "system", SSL_CERT_FILE: "{dir}/ca.crt" }, "tls"],
  ["{tls}/postgres?sslrootcert=system", {}, "refused"],
  ["{plain}/postgres?sslrootcert=system", {}, "refused"],
  ["{tls}/postgres?sslrootcert=system&sslmode=require", { SSL_CERT_FILE: "{dir}/ca.crt" }, "refused"],
  ["{tls}/postgres?sslnegotiation=direct&sslmode=verify-full", { HOME: "{dir}/known" }, direct],
  ["{tls}/postgres?user=certified&sslcertmode=disable", { HOME: "{dir}/known" }, "refused"],
  ["{tls}/postgres?sslmode=no-verify", { HOME: "{dir}/wary" }, "tls"],
  ["{tls}/postgres?sslmode=require&uselibpqcompat=true", {}, "tls"],
  ["{tls}/postgres?ssl=0", { PGSSLMODE: "require" }, "plain"],
  ["{tls}/postgres?ssl=1", {}, "refused"],
  ["{tls}/postgres?sslmode=verify_full&sslrootcert={dir}/ca.crt", {}, "tls", "is read as verify-full"],
  ["{tls}/postgres?schema=public", {}, "tls", '"schema" is not supported'],
  ["{tls}/postgres", { PGSERVICE: "blog" }, "tls", "variable PGSERVICE is not supported"],
];

test.each([...urlCases, ...beyondPsql])("%s with %o is %s", async (template, variables, expected, warning = "") => {
  const { outcome, error, warnings } = await attempt(template, variables);
  expect(outcome, error).toBe(expected);
  if (outcome !== "refused") expect(warnings).toEqual(warning && expect.stringContaining(warning));
});

test.each([
  ["{closed},{plain}/none", /ECONNREFUSED.*; 127.0.0.1:\d+: database "none" does not exist. Create it first/],
  ["{plain}/postgres?password=wrong", /postgres: password authentication failed for user "postgres". Check the user/],
  ["{plain}/postgres?sslmode=require", /does not support SSL/],
  ["{tls}/postgres?sslmode=verify-full", /self-signed certificate/],
  ["{tls},{plain}/postgres?port=1,2,3", /lists of hosts, addresses and ports differ/],
])("the failure of %s names its cause", async (template, message) => {
  expect((await attempt(template)).error).toMatch(message);
});

test("a silent host is given up, for the next", async () => {
  const silent = createServer((socket) => socket.on("error", () => undefined).resume());
  await once(silent.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => silent.close());
  const host = `127.0.0.1:${silent.address().port}`;
  expect((await attempt(`${host}/postgres`, {}, 100)).error).toContain("timed out");
  expect((await attempt(`${host},{plain}/postgres?connect_timeout=3`)).outcome).toBe("plain");
});

test("a store works over TLS, and warns through the process by default", async () => {
  const { url, env } = servers.fill("{tls}/postgres?sslmode=require");
  vi.stubEnv("HOME", env.HOME);
  const warned = once(process, "warning");
  await (await open(url, { connectTimeoutMs: 60_000 })).ping();
  expect((await warned)[0].message).toContain("sslmode=verify-full");
});

test.each([
  ["postgres://", {}],
  [
    "postgres://me:a?b#c@[::1]:5,db/x%2Fy",
    { user: "me", password: "a?b#c", host: "::1,db", port: "5,", dbname: "x/y" },
  ],
  ["postgres://me:p@ss:100%@db", { user: "me", password: "p@ss:100%", host: "db" }],
  ["postgres://db?user=me@there&password=a+b=", { host: "db", user: "me@there", password: "a+b=" }],
  ["postgres://me@/blog?host=/run/pg", { user: "me", dbname: "blog", host: "/run/pg" }],
  ["postgres://%2Frun%2Fpg/caf%C3%A9", { host: "/run/pg", dbname: "café" }],
  ["postgres://db?options=-c+a%3D1+-c+b%3D2", { host: "db", options: "-c a=1 -c b=2" }],
  ["socket://me:pw@/run/pg?db=blog", { user: "me", password: "pw", host: "/run/pg", dbname: "blog" }],
])("%s is read", (url, params) => {
  expect({ ...parseUrl(url) }).toEqual(params);
});

test("hosts and ports come from the environment too", () => {
  const plan = planConnection({}, { PGHOST: "a,/run/pg", PGPORT: "5", PGUSER: "me" }, expect.unreachable);
  expect(plan.servers.map(({ address, port }) => `${address} ${port}`)).toEqual(["a 5", "/run/pg 5"]);
  expect(plan.config.database).toBe("me");
});
