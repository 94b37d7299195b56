import { closeSync, constants, copyFileSync, existsSync, fsyncSync, linkSync, openSync, rmSync } from "node:fs";
import { dirname } from "node:path";
import { connectWriter } from "./connect.js";

/** Writes a consistent copy of a database that may be in use. It never overwrites a file. */
export async function backUpSqlite(path: string, target: string): Promise<void> {
  const refuse = (reason: string): Error => new Error(`Cannot write the backup ${target}: ${reason}.`);
  const taken = "it exists already. Choose another name";
  if (existsSync(target)) throw refuse(taken);
  if (!existsSync(dirname(target))) throw refuse("its folder does not exist");

  // A backup is what one goes back to after an upgrade, so it migrates nothing.
  const client = await connectWriter(path, { create: false, asItIs: true });
  // The copy gets its name only once it is whole, so a file of that name is always a good backup.
  const partial = `${target}.${crypto.randomUUID()}.partial`;
  try {
    client.pragma("busy_timeout = 5000");
    // One read transaction. SQLite's backup API starts again at every write, and may never finish.
    client.prepare("VACUUM INTO ?").run(partial);
    sync(partial);
    publish(partial, target);
    if (process.platform !== "win32") sync(dirname(target), "r");
  } catch (error) {
    throw refuse((error as NodeJS.ErrnoException).code === "EEXIST" ? taken : (error as Error).message);
  } finally {
    client.close();
    rmSync(partial, { force: true });
  }
}

// Unlike a rename, both ways fail if the name is taken. Some file systems have no links.
function publish(partial: string, target: string): void {
  try {
    linkSync(partial, target);
  } catch {
    copyFileSync(partial, target, constants.COPYFILE_EXCL);
    sync(target);
  }
}

function sync(path: string, flags = "r+"): void {
  const descriptor = openSync(path, flags);
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}
