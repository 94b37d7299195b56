/** How a store is opened. */
export type OpenOptions = {
  /** With `false`, a database without Copydesk's tables is left alone, and the error's `code` is `NO_DATABASE`. */
  create?: boolean | undefined;
};

/** The migrations that a database at `version` lacks. Throws if it must not be migrated. */
export function pending(
  migrations: readonly string[],
  version: number,
  { create = true }: OpenOptions,
): readonly string[] {
  if (version > migrations.length) {
    throw new Error(
      `a newer Copydesk wrote it (format ${version}; this one knows up to ${migrations.length}). Upgrade Copydesk`,
    );
  }
  if (version === 0 && !create) throw noDatabase();
  return migrations.slice(version);
}

/** The error for a database that Copydesk has not set up. */
export function noDatabase(): Error {
  return Object.assign(new Error("no Copydesk database is there. Check the path or URL"), { code: "NO_DATABASE" });
}

/** One line that says which database could not be opened, and why. */
export function cannotOpen(where: string, reason: string, { code }: { code?: unknown }): Error {
  return Object.assign(new Error(`Cannot open ${where}: ${reason}.`), { code });
}
