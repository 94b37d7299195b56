import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { query } from "./databases.js";
import { freePort, PASSWORD, startPostgres } from "./postgres.js";

const HBA = `hostssl all certified 127.0.0.1/32 cert
hostnossl all certified,tls_only 127.0.0.1/32 reject
hostssl all plain_only 127.0.0.1/32 reject
host all all 127.0.0.1/32 scram-sha-256`;

/**
 * URLs, with what becomes of each: `tls`, `plain` or `refused`, and the warning, if any. The server on `{tls}` has a
 * certificate for 127.0.0.1 and db.test from `ca.crt`; the one on `{plain}` has no TLS; nothing is on `{closed}`.
 */
export const urlCases = [
  ["{tls}/postgres", {}, "tls"],
  ["{plain}/postgres", {}, "plain"],
  ["{tls}/postgres?sslmode=disable", {}, "plain"],
  ["{tls}/postgres?sslmode=allow", {}, "plain", "may go without TLS"],
  ["{plain}/postgres?sslmode=allow", {}, "plain", "sslmode=allow"],
  ["{tls}/postgres?sslmode=allow&user=tls_only", {}, "tls", "sslmode=allow"],
  ["{tls}/postgres?sslmode=prefer", {}, "tls", "does not check the server's certificate"],
  ["{plain}/postgres?sslmode=prefer", {}, "plain", "sslmode=prefer"],
  ["{tls}/postgres?user=plain_only", {}, "plain"],
  ["{tls}/postgres?sslrootcert={dir}/other.crt", {}, "plain", "may go without TLS"],
  ["{tls}/postgres?sslmode=require", {}, "tls", "does not check the server's certificate"],
  ["{tls}/postgres?ssl=true", {}, "tls", "sslmode=require"],
  ["{plain}/postgres?sslmode=require", {}, "refused"],
  ["{plain}/postgres?requiressl=1", {}, "refused"],
  ["{tls}/postgres?sslmode=require&sslrootcert={dir}/ca.crt", {}, "tls", "names the host"],
  ["{tls}/postgres?sslmode=require&sslrootcert={dir}/other.crt", {}, "refused"],
  ["{tls}/postgres?sslmode=require&sslrootcert={dir}/none.crt", {}, "tls", "does not exist"],
  ["{tls}/postgres?sslmode=require", { HOME: "{dir}/wary" }, "refused"],
  ["{tls}/postgres?sslmode=verify-ca", {}, "refused"],
  ["{tls}/postgres?sslmode=verify-ca&sslrootcert={dir}/other.crt", {}, "refused"],
  ["{tls}/postgres?sslmode=verify-ca&sslrootcert={dir}/ca.crt&host=x.test&hostaddr=127.0.0.1", {}, "tls", "names the"],
  ["{tls}/postgres?sslmode=verify-full&sslrootcert={dir}/ca.crt&host=x.test&hostaddr=127.0.0.1", {}, "refused"],
  ["{tls}/postgres?sslmode=verify-full&sslrootcert={dir}/ca.crt&host=db.test&hostaddr=127.0.0.1", {}, "tls"],
  ["{tls}/postgres?sslmode=verify-full&sslrootcert={dir}/ca.crt", {}, "tls"],
  ["{tls}/postgres?sslmode=verify-full&sslrootcert={dir}/none.crt", {}, "refused"],
  ["{tls}/postgres?sslmode=verify-full&sslrootcert={dir}/ca.crt&sslcrl={dir}/revoked.crl", {}, "refused"],
  ["{tls}/postgres?sslmode=verify-full&sslrootcert={dir}/ca.crt&sslcrl={dir}/empty.crl", {}, "tls"],
  ["{tls}/postgres?sslmode=verify-full", {}, "refused"],
  ["{tls}/postgres?sslmode=verify-full", { PGSSLROOTCERT: "{dir}/ca.crt" }, "tls"],
  ["{tls}/postgres?sslmode=verify-full", { HOME: "{dir}/known" }, "tls"],
  ["{tls}/postgres", { PGSSLMODE: "disable" }, "plain"],
  ["{tls}/postgres", { PGSSLMODE: "require" }, "tls", "sslmode=require"],
  ["{tls}/postgres", { PGSSLMODE: "verify-full" }, "refused"],
  ["{tls}/postgres?sslmode=disable", { PGSSLMODE: "verify-full" }, "plain"],
  ["{tls}/postgres?user=certified", {}, "refused"],
  ["{tls}/postgres?user=certified", { HOME: "{dir}/known" }, "tls"],
  ["{tls}/postgres?user=certified", { PGSSLCERT: "{dir}/client.crt", PGSSLKEY: "{dir}/client.key" }, "tls"],
  ["{tls}/postgres?user=certified&sslkey={dir}/locked.key&sslpassword=a+b", { HOME: "{dir}/known" }, "tls", "prefer"],
  ["{tls}/postgres?ssl_min_protocol_version=TLSv1.3", { PGSSLMODE: "require" }, "refused"],
  ["{tls}/postgres?channel_binding=require", {}, "tls", "not enforced"],
  ["{tls}/postgres?password=wrong", {}, "refused"],
  ["{tls}?dbname=postgres&connect_timeout=60&gssencmode=disable&client_encoding=UTF8", {}, "tls"],
  ["{tls}", { PGDATABASE: "postgres", PGUSER: "nobody" }, "tls"],
  ["{tls}/postgres?target_session_attrs=read-write", {}, "tls", "target_session_attrs is ignored"],
  ["{tls}/postgres?tcp_user_timeout=60000", {}, "tls", '"tcp_user_timeout" is not supported'],
  ["{closed},{plain},{tls}/postgres", {}, "plain"],
  ["{closed},{closed}/postgres", {}, "refused"],
  ["{plain},{tls}/postgres?user=tls_only", {}, "refused"],
  ["{plain},{tls}/frozen?target_session_attrs=read-write", {}, "tls"],
  ["{tls},{plain}/frozen?target_session_attrs=read-only", {}, "plain"],
  ["{tls},{plain}/postgres?target_session_attrs=standby", {}, "refused"],
  ["{tls},{plain}/postgres?target_session_attrs=prefer-standby", {}, "tls"],
];

/** The servers and files of `urlCases`. `fill` gives a case's URL and environment. */
export async function startTlsServers() {
  const dir = mkdtempSync(join(tmpdir(), "copydesk-tls-"));
  makeCertificates(dir);
  const [tls, plain] = await Promise.all([startPostgres(), startPostgres()]);
  for (const name of ["server.key", "server.crt", "ca.crt"]) tls.addFile(name, readFileSync(join(dir, name)));
  tls.addFile("pg_hba.conf", HBA);
  await tls.stop();
  await tls.start({ ssl: "on", ssl_ca_file: "ca.crt", ssl_max_protocol_version: "TLSv1.2" });
  for (const role of ["certified", "tls_only", "plain_only"])
    await query(tls.url, `CREATE ROLE ${role} SUPERUSER LOGIN PASSWORD '${PASSWORD}'`);
  for (const { url } of [tls, plain]) await query(url, "CREATE DATABASE frozen");
  await query(plain.url, "ALTER DATABASE frozen SET default_transaction_read_only = on");

  const closed = `127.0.0.1:${await freePort()}`;
  const names = { dir, closed, tls: new URL(tls.url).host, plain: new URL(plain.url).host };
  const put = (text) => text.replace(/\{(\w+)\}/g, (_, name) => names[name]);
  return {
    fill: (url, env = {}) => ({
      url: `postgres://postgres:${PASSWORD}@${put(url)}`,
      env: { HOME: dir, ...Object.fromEntries(Object.entries(env).map(([name, value]) => [name, put(value)])) },
    }),
    async remove() {
      await Promise.all([tls.remove(), plain.remove()]);
      rmSync(dir, { recursive: true });
    },
  };
}

function makeCertificates(dir) {
  const openssl = (line) => execFileSync("openssl", line.split(" "), { cwd: dir, stdio: "pipe" });
  const make = (name, more) =>
    openssl(
      `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout ${name}.key -out ${name}.crt ${more}`,
    );
  const signed = "-CA ca.crt -CAkey ca.key -addext basicConstraints=CA:FALSE";
  make("ca", "-subj /CN=ca");
  make("other", "-subj /CN=other");
  make("server", `-subj /CN=127.0.0.1 -addext subjectAltName=DNS:db.test ${signed}`);
  make("client", `-subj /CN=certified ${signed}`);
  openssl("pkey -in client.key -aes256 -passout pass:a+b -out locked.key");

  writeFileSync(join(dir, "index"), "");
  writeFileSync(join(dir, "ca.cnf"), "[ca]\ndefault_ca=own\n[own]\ndatabase=index\ndefault_md=sha256");
  const ca = "ca -config ca.cnf -cert ca.crt -keyfile ca.key";
  openssl(`${ca} -gencrl -crldays 1 -out empty.crl`);
  openssl(`${ca} -revoke server.crt`);
  openssl(`${ca} -gencrl -crldays 1 -out revoked.crl`);

  const homes = {
    wary: { "root.crt": "other.crt" },
    known: { "root.crt": "ca.crt", "postgresql.crt": "client.crt", "postgresql.key": "client.key" },
  };
  for (const [home, files] of Object.entries(homes)) {
    mkdirSync(join(dir, home, ".postgresql"), { recursive: true });
    for (const [name, source] of Object.entries(files))
      copyFileSync(join(dir, source), join(dir, home, ".postgresql", name));
  }
}
