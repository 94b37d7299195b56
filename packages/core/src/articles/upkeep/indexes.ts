import type { Field } from "../fields/field.js";
import { ConfigError } from "../fields/own.js";
import { toIndexed } from "../reads/filter.js";
import type { ArticleStore, IndexedField } from "../store/store.js";

/** A function that has the store make the indexes that these fields need. Once it has succeeded, it does nothing. */
export function indexer({ extension }: ArticleStore, fields: readonly Field[]): () => Promise<void> {
  if (!extension && fields.length > 0) {
    throw new ConfigError(`fields.${fields[0]?.name} needs storage format 2, which this store does not have`);
  }
  const having = (flag: "filter" | "unique"): IndexedField[] => fields.filter((field) => field[flag]).map(toIndexed);
  const wanted = { filter: having("filter"), unique: having("unique") };

  async function index(): Promise<void> {
    const duplicates = wanted.filter.length + wanted.unique.length > 0 && (await extension?.index(wanted));
    if (!duplicates) return;
    throw new ConfigError(
      `fields.${duplicates.field} is unique, but the stored articles ${duplicates.slugs.join(" and ")} have one value. ` +
        "copydesk check lists all such; leave unique out while you change them",
    );
  }

  let done: Promise<void> | undefined;
  return () => {
    done ??= index().catch((error) => {
      done = undefined;
      throw error;
    });
    return done;
  };
}
