import { spawnSync } from "node:child_process";
import { afterAll, expect, test } from "vitest";
import { startTlsServers, urlCases } from "../support/tls.js";

const servers = await startTlsServers();
afterAll(servers.remove);

// postgres-url.test.ts holds Copydesk to the same table.
test.each(urlCases)("to psql, %s with %o is %s", (template, variables, outcome) => {
  const { url, env } = servers.fill(template, variables);
  const ask = "SELECT CASE WHEN ssl THEN 'tls' ELSE 'plain' END FROM pg_stat_ssl WHERE pid = pg_backend_pid()";
  const psql = spawnSync("psql", ["-XwAt", "-c", ask, url], { env: { PATH: process.env.PATH, ...env } });
  expect(psql.status === 2 ? "refused" : String(psql.stdout).trim(), String(psql.stderr)).toBe(outcome);
});
