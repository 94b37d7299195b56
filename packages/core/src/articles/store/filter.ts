import type { JsonValue } from "../../params/index.js";

/** Which articles a list or a count covers. All conditions hold together. */
export type StoreFilter = {
  draft?: boolean | undefined;
  breaking?: boolean | undefined;
  /** As `tagKey` gives it. */
  tagKey?: string | undefined;
  /** Inclusive. */
  publishedFrom?: string | undefined;
  /** Exclusive. */
  publishedBefore?: string | undefined;
  /** Only a store with an `extension` is given this and what follows. */
  id?: string | undefined;
  /** As `pathKey` gives it. */
  pathKey?: string | undefined;
  /** Built-in fields and the values they must have. */
  equal?: readonly { name: string; value: JsonValue }[] | undefined;
  /** Own fields and the values they must show. */
  own?: readonly { field: IndexedField; value: JsonValue }[] | undefined;
};

/** An own field as an index sees it. Decimals are equal whatever their trailing zeros. */
export type IndexedField = { name: string; decimal: boolean; default?: JsonValue | undefined };

/** Hears of a large article before it is loaded. It may refuse by throwing, or have it not found by `false`. */
export type Screen = (article: { publishedAt: string | null; bytes: number }) => boolean;

/** How much of each article a read loads. A store may ignore both. */
export type Loading = {
  /** With `false`, `content` may be left empty. */
  content?: boolean | undefined;
  /** Hears how many bytes are about to be loaded, and may refuse by throwing. */
  admit?: ((bytes: number) => void) | undefined;
};
