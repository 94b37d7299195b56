import { existsSync, readdirSync, readFileSync } from "node:fs";
import { isIP } from "node:net";
import { homedir } from "node:os";
import { join } from "node:path";
import { type ConnectionOptions, checkServerIdentity, type PeerCertificate, type SecureVersion } from "node:tls";
import type { Warn } from "./params.js";
import type { Params } from "./url.js";

/** How a connection is secured. */
export type Tls = {
  /** Whether to use TLS, for each try in turn. */
  tries: readonly boolean[];
  /** Reads the files anew, so that a renewed certificate needs no restart. */
  options(host: string): ConnectionOptions;
};

const TRIES = new Map([
  ["disable", [false]],
  ["allow", [false, true]],
  ["prefer", [true, false]],
  ["require", [true]],
  ["verify-ca", [true]],
  ["verify-full", [true]],
  // node-postgres's own.
  ["no-verify", [true]],
]);
const SSL_FLAG: Params = {
  true: "require",
  1: "verify-full",
  false: "disable",
  0: "disable",
  "no-verify": "no-verify",
};
const FOLDER = process.platform === "win32" ? "postgresql" : ".postgresql";
const BUNDLES = ["/etc/ssl/certs/ca-certificates.crt", "/etc/pki/tls/certs/ca-bundle.crt", "/etc/ssl/cert.pem"];

/** What libpq makes of the TLS parameters. `stated` are those in the URL itself. */
export function planTls(params: Params, stated: Params, env: NodeJS.ProcessEnv, warn: Warn): Tls {
  const folder = join((process.platform === "win32" ? env.APPDATA : env.HOME) ?? homedir(), FOLDER);
  const path = (name: string, usual: string): string => params[name] ?? join(folder, usual);
  const found = (name: string, usual: string): string | undefined => [path(name, usual)].find(existsSync);

  const system = params.sslrootcert === "system";
  const mode = modeOf(params, stated, warn);
  if (stated.sslrootcert === "system" && mode !== "verify-full") {
    throw new Error(`sslrootcert=system needs sslmode=verify-full, not ${mode}`);
  }
  const root = system || mode === "no-verify" ? undefined : found("sslrootcert", "root.crt");
  const strict = mode.startsWith("verify-");
  if (strict && stated.sslrootcert && !system && !root) {
    throw new Error(`the root certificate ${stated.sslrootcert} does not exist`);
  }
  // With no root libpq would refuse. Node's authorities stand in, and anyone can get their signature on some name.
  const checksName = mode === "verify-full" || (strict && !root);
  if (!checksName && wasVerified(mode, stated, env)) {
    const lacks = root ? "that the certificate names the host" : "the server's certificate";
    const plain = TRIES.get(mode)?.includes(false) ? ", and may go without TLS" : "";
    warn(
      `As in psql, sslmode=${mode} does not check ${lacks}${plain}. Earlier releases checked it: to keep that, use sslmode=verify-full.`,
    );
  }
  const crl = root && found("sslcrl", "root.crl");
  const cert = params.sslcertmode === "disable" ? undefined : found("sslcert", "postgresql.crt");
  for (const name of ["sslrootcert", "sslcrl", "sslcert"]) {
    const file = params[name];
    if (file && file !== "system" && !existsSync(file)) warn(`The ${name} ${file} does not exist, and is ignored.`);
  }

  return {
    tries: TRIES.get(mode) ?? [],
    options: (host) => ({
      rejectUnauthorized: strict || root !== undefined,
      checkServerIdentity: (_, certificate) => (checksName ? checkName(host, certificate) : undefined),
      ca: system ? systemRoots(env) : root && readFileSync(root),
      // Node reads only the first list in a text.
      crl: crl && readFileSync(crl, "utf8").split(/(?<=END X509 CRL-----)\s+(?=-)/),
      ...(cert && { cert: readFileSync(cert), key: readFileSync(path("sslkey", "postgresql.key")) }),
      ...(!isIP(host) && { servername: host }),
      passphrase: params.sslpassword,
      minVersion: (params.ssl_min_protocol_version ?? "TLSv1.2") as SecureVersion,
      maxVersion: (params.ssl_max_protocol_version ?? "TLSv1.3") as SecureVersion,
    }),
  };
}

function modeOf(params: Params, stated: Params, warn: Warn): string {
  const flag = stated.ssl && (SSL_FLAG[stated.ssl] ?? "verify-full");
  const required = params.requiressl === "1" || params.sslnegotiation === "direct";
  const usual = params.sslrootcert === "system" ? "verify-full" : required ? "require" : "prefer";
  const mode = stated.sslmode ?? flag ?? (stated.requiressl === "1" ? "require" : params.sslmode) ?? usual;
  if (TRIES.has(mode)) return mode;
  const instead = stated.sslmode ? "verify-full" : usual;
  warn(`The sslmode ${JSON.stringify(mode)} is unknown, and is read as ${instead}.`);
  return instead;
}

// node-postgres, left to itself, checks both the chain and the name whenever it uses TLS.
function wasVerified(mode: string, stated: Params, env: NodeJS.ProcessEnv): boolean {
  if (stated.sslmode === "disable" || mode === "no-verify") return false;
  if (stated.uselibpqcompat === "true" && stated.sslmode) return mode === "allow";
  if (stated.sslmode || stated.sslrootcert || stated.sslcert || stated.sslkey) return true;
  if (stated.ssl) return mode !== "disable";
  return stated.sslnegotiation === "direct" || /^(?:prefer|require|verify-)/.test(env.PGSSLMODE ?? "");
}

// libpq also finds an address among the DNS names or, if the certificate lists no address, in the common name.
function checkName(host: string, certificate: PeerCertificate): Error | undefined {
  const names = certificate.subjectaltname?.split(", ") ?? [];
  const common = !names.some((name) => name.startsWith("IP Address:")) && certificate.subject?.CN === host;
  return isIP(host) && (common || names.includes(`DNS:${host}`)) ? undefined : checkServerIdentity(host, certificate);
}

// Where OpenSSL looks. If there is nothing, Node's own list applies.
function systemRoots({ SSL_CERT_FILE: file, SSL_CERT_DIR: folders }: NodeJS.ProcessEnv): Buffer[] | undefined {
  const hashed = (folders?.split(":") ?? [])
    .filter((folder) => existsSync(folder))
    .flatMap((folder) => readdirSync(folder).map((name) => join(folder, name)))
    .filter((path) => /\.\d+$/.test(path));
  const files = [file ?? BUNDLES.find(existsSync) ?? [], hashed].flat();
  return files.length > 0 ? files.map((path) => readFileSync(path)) : undefined;
}
