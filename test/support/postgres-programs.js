import { execFileSync, spawnSync } from "node:child_process";
import { chmodSync, existsSync, lstatSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";

const WANTED = 17;
const DEBIAN = "/usr/lib/postgresql";

let found;

/**
 * The folder of PostgreSQL's programs, and their major version: those in `POSTGRES_BIN`, else an installed 17 or
 * later, else conda-forge's 17 if there is `micromamba`, else whatever is installed.
 */
export function postgresPrograms() {
  found ??= process.env.POSTGRES_BIN ? described(process.env.POSTGRES_BIN) : search();
  return found;
}

function search() {
  const debian = existsSync(DEBIAN) ? readdirSync(DEBIAN).map((version) => join(DEBIAN, version, "bin")) : [];
  const [newest] = [...process.env.PATH.split(delimiter), ...debian]
    .filter((folder) => ["initdb", "postgres"].every((name) => existsSync(join(folder, name))))
    .map(described)
    .sort((a, b) => b.version - a.version);
  if (newest?.version >= WANTED) return newest;
  if (spawnSync("micromamba", ["--version"]).status === 0) return described(fromCondaForge());
  if (newest) return newest;
  throw new Error("The tests need PostgreSQL. Install it or micromamba, or name its programs' folder in POSTGRES_BIN.");
}

function described(folder) {
  const printed = execFileSync(join(folder, "postgres"), ["--version"], { encoding: "utf8" });
  return { folder, version: Number(/\d+/.exec(printed)[0]) };
}

// Not in the checkout: under root the server runs as another user, who may not be able to read that.
function fromCondaForge() {
  const home = join(tmpdir(), `copydesk-programs-${process.getuid()}`);
  mkdirSync(home, { recursive: true });
  if (lstatSync(home).uid !== process.getuid()) throw new Error(`${home} belongs to another user.`);
  chmodSync(home, 0o755);
  const prefix = join(home, `postgresql-${WANTED}`);
  if (!existsSync(join(prefix, "installed"))) {
    const source = ["--override-channels", "--channel", "conda-forge", `postgresql=${WANTED}`];
    execFileSync("micromamba", ["create", "--yes", "--quiet", "--prefix", prefix, ...source], { stdio: "inherit" });
    writeFileSync(join(prefix, "installed"), "");
  }
  return join(prefix, "bin");
}
