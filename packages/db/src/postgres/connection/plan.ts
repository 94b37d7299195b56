import { existsSync } from "node:fs";
import { userInfo } from "node:os";
import type { ClientConfig } from "pg";
import { type Warn, withEnvironment } from "./params.js";
import { planTls, type Tls } from "./tls.js";
import type { Params } from "./url.js";

/** A server to try. `address` is dialled, and `host` is what its certificate must name. */
export type Server = { host: string; address: string; port: number; guessed?: true };

/** Everything that a URL and the environment say about connecting. */
export type Plan = {
  servers: Server[];
  tls: Tls;
  /** For each round over the servers, the SQL condition that one must meet. */
  rounds: (string | undefined)[];
  /** The longest wait for one server. */
  timeoutMs: number;
  config: ClientConfig;
};

const READ_ONLY = "current_setting('transaction_read_only') = 'on'";
const ROUNDS = new Map([
  ["any", [undefined]],
  ["read-write", [`NOT ${READ_ONLY}`]],
  ["read-only", [READ_ONLY]],
  ["primary", ["NOT pg_is_in_recovery()"]],
  ["standby", ["pg_is_in_recovery()"]],
  ["prefer-standby", ["pg_is_in_recovery()", undefined]],
]);

/** Reads a URL's parameters as libpq does, and warns where the outcome is not what they ask for. */
export function planConnection(stated: Params, env: NodeJS.ProcessEnv, warn: Warn): Plan {
  const params = withEnvironment(stated, env, warn);
  const servers = serversOf(params);
  const { target_session_attrs: target = "any", user = env.USER || userInfo().username } = params;
  const choice = servers.filter(({ guessed }) => !guessed).length > 1;
  if (!choice && target !== "any") warn("target_session_attrs is ignored, since there is only one host.");
  const rounds = ROUNDS.get(choice ? target : "any");
  if (!rounds) throw new Error(`target_session_attrs must be one of ${[...ROUNDS.keys()].join(", ")}`);
  const number = (name: string): number => Math.max(0, Number.parseInt(params[name] ?? "", 10) || 0);

  const config = {
    user,
    password: params.password,
    database: params.dbname ?? user,
    options: params.options,
    application_name: params.application_name ?? params.fallback_application_name ?? "copydesk",
    keepAlive: params.keepalives !== "0",
    keepAliveInitialDelayMillis: number("keepalives_idle") * 1000,
    lock_timeout: number("lock_timeout"),
    query_timeout: number("query_timeout"),
    enableChannelBinding: params.channel_binding === "require" || params.channel_binding === "prefer",
    sslnegotiation: params.sslnegotiation as "direct" | undefined,
  };
  const timeoutMs = number("connect_timeout") * 1000 || Infinity;
  return { servers, tls: planTls(params, stated, env, warn), rounds, timeoutMs, config };
}

function serversOf(params: Params): Server[] {
  const [hosts = [], addresses = [], ports = []] = [params.host, params.hostaddr, params.port].map((list) =>
    list?.split(","),
  );
  const count = Math.max(hosts.length, addresses.length, 1);
  if ((ports.length > 1 && ports.length !== count) || [hosts, addresses].some(({ length }) => length % count > 0)) {
    throw new Error("its lists of hosts, addresses and ports differ in length");
  }
  return Array.from({ length: count }, (_, index): Server[] => {
    const port = Number(ports[ports.length > 1 ? index : 0] || 5432);
    if (!Number.isInteger(port) || port < 1 || port > 65_535) throw new Error("its port must be from 1 to 65535");
    const address = addresses[index] || hosts[index];
    if (address) return [{ host: hosts[index] || address, address, port }];
    // With no host libpq takes a socket, in a folder that depends on its build, and node-postgres takes localhost.
    return ["/var/run/postgresql", "localhost", "/tmp"]
      .filter((host) => host === "localhost" || existsSync(`${host}/.s.PGSQL.${port}`))
      .map((host) => ({ host, address: host, port, guessed: true }));
  }).flat();
}
