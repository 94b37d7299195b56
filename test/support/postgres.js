import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { postgresPrograms } from "./postgres-programs.js";

export const PASSWORD = "s3cret-test-password";

/** Starts a real PostgreSQL on loopback. */
export async function startPostgres({ initdb = [], settings = {}, standbyOf = undefined } = {}) {
  const home = mkdtempSync(join(tmpdir(), "copydesk-postgres-"));
  writeFileSync(join(home, "password"), PASSWORD);
  if (standbyOf) {
    cpSync(standbyOf, join(home, "data"), { recursive: true });
    chmodSync(join(home, "data"), 0o700);
    writeFileSync(join(home, "data/standby.signal"), "");
  }
  const user = process.getuid?.() === 0 ? handOver(home) : {};
  const options = { ...user, cwd: home, env: { PATH: process.env.PATH, LC_ALL: "C" } };
  const bin = (name) => join(postgresPrograms().folder, name);
  const init = [
    "-D",
    "data",
    "-U",
    "postgres",
    "--pwfile=password",
    "--auth=scram-sha-256",
    "-E",
    "UTF8",
    "--no-sync",
    ...initdb,
  ];
  if (!standbyOf) execFileSync(bin("initdb"), init, options);

  const port = await freePort();
  const all = { port, listen_addresses: "127.0.0.1", unix_socket_directories: "", max_connections: 200, ...settings };
  let server;
  const cluster = {
    url: `postgres://postgres:${PASSWORD}@127.0.0.1:${port}/postgres`,
    /** The end of what the server has logged. */
    log: "",
    /** Puts a file where the server can read it. */
    addFile(name, content) {
      writeFileSync(join(home, "data", name), content, { mode: 0o600 });
      if (user.uid) execFileSync("chown", [String(user.uid), join(home, "data", name)]);
    },
    start: (more = {}) =>
      new Promise((resolve, reject) => {
        const flags = Object.entries({ ...all, ...more }).map(([name, value]) => `--${name}=${value}`);
        server = spawn(bin("postgres"), ["-D", "data", ...flags], { ...options, stdio: ["ignore", "ignore", "pipe"] });
        let log = "";
        server.on("exit", () => reject(new Error(`PostgreSQL stopped: ${log}`)));
        server.stderr.on("data", (chunk) => {
          log = (log + chunk).slice(-4000);
          cluster.log = (cluster.log + chunk).slice(-1_000_000);
          if (/ready to accept (?:read-only )?connections/.test(log)) resolve();
        });
      }),
    /** SIGQUIT is a crash, as far as the data is concerned. */
    async stop(signal = "SIGINT") {
      if (server.exitCode === null && server.kill(signal)) await once(server, "exit");
    },
    /** Starts a streaming replica, from a copy that is made while this server is stopped. */
    async replicate() {
      await cluster.stop();
      const replica = await startPostgres({
        standbyOf: join(home, "data"),
        settings: { primary_conninfo: cluster.url },
      });
      await cluster.start();
      return replica;
    },
    async remove() {
      await cluster.stop("SIGQUIT");
      rmSync(home, { recursive: true, force: true });
    },
  };
  await cluster.start();
  return cluster;
}

/** A port that nothing listens on. */
export async function freePort() {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

// PostgreSQL refuses to run as root.
function handOver(home) {
  const [uid, gid] = ["-u", "-g"].map((flag) => Number(execFileSync("id", [flag, "nobody"], { encoding: "utf8" })));
  execFileSync("chown", ["-R", `${uid}:${gid}`, home]);
  return { uid, gid };
}
