import type { Params } from "./url.js";

/** Takes a line for whoever runs the program. */
export type Warn = (message: string) => void;

const words = (text: string): string[] => text.trim().split(/\s+/);

const HONOURED = words(`host hostaddr port dbname user password options application_name connect_timeout
  target_session_attrs channel_binding sslmode requiressl sslnegotiation sslrootcert sslcrl sslcert sslkey sslcertmode
  ssl_min_protocol_version ssl_max_protocol_version`);
// These have no variable. The last four are node-postgres's own.
const URL_ONLY = words(`sslpassword fallback_application_name keepalives keepalives_idle
  ssl uselibpqcompat lock_timeout query_timeout`);
// What libpq has and we do not, with the values that ask for nothing more than we do.
const LACKING: Record<string, RegExp | undefined> = {
  service: undefined,
  require_auth: undefined,
  requirepeer: undefined,
  sslcrldir: undefined,
  sslsni: /^1$/,
  sslcompression: /^0$/,
  gssencmode: /^(?:disable|prefer)$/,
  load_balance_hosts: /^disable$/,
  client_encoding: /^(?:utf-?8|unicode|auto)$/i,
};
const ODD_VARIABLES: Params = {
  dbname: "PGDATABASE",
  application_name: "PGAPPNAME",
  connect_timeout: "PGCONNECT_TIMEOUT",
};

/** The URL's parameters over those of libpq's variables. Warns of each that has no effect here. */
export function withEnvironment(stated: Params, env: NodeJS.ProcessEnv, warn: Warn): Params {
  const variable = (name: string): string => ODD_VARIABLES[name] ?? `PG${name.replaceAll("_", "").toUpperCase()}`;
  const inherited = [...HONOURED, ...Object.keys(LACKING)].map((name) => [name, env[variable(name)]]);
  const params: Params = { ...Object.fromEntries(inherited.filter(([, value]) => value)), ...stated };
  for (const [name, value = ""] of Object.entries(params)) {
    if (HONOURED.includes(name) || URL_ONLY.includes(name)) continue;
    if (Object.hasOwn(LACKING, name) && LACKING[name]?.test(value)) continue;
    const source = name in stated ? `parameter ${JSON.stringify(name)}` : `variable ${variable(name)}`;
    warn(`The PostgreSQL ${source} is not supported, and is ignored.`);
  }
  for (const name of ["channel_binding", "sslcertmode"].filter((name) => params[name] === "require")) {
    warn(`${name}=require is not enforced: it is used if PostgreSQL offers it.`);
  }
  return params;
}
