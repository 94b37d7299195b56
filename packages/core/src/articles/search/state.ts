import { ANALYZER_VERSION } from "../../text/terms/analyzer.js";
import type { Field } from "../fields/field.js";
import { MAX_PARTS } from "../store/search-index.js";

/** All that decides what an own field shows, and so which terms it has. */
export type Searched = Pick<Field, "name" | "type" | "default">;

/** What an index holds and how far it has come. It is stored with each change to the index. */
export type IndexState = {
  analyzer: number;
  /**
   * The own fields in parts 1 and up: all that any config has asked for. Every process indexes all of
   * them and searches only its own, so that two configs neither undo nor see each other's work.
   */
  fields: Searched[];
  /** The languages that a query has to be stemmed in. */
  languages: string[];
  /** The last entry of the log that has been followed. */
  position: number;
  /** While the index is being built: the last id that is in it. */
  builtTo?: string | undefined;
};

function keyOf({ name, type, default: fallback }: Searched): string {
  const shape = JSON.stringify(type, (key, value) => (key === "description" ? undefined : value));
  return JSON.stringify([name, shape, fallback]);
}

/** The part of each field, or 0 for one that the index lacks. */
export function partsOf(state: IndexState, fields: readonly Searched[]): number[] {
  const keys = fields.length > 0 ? state.fields.map(keyOf) : [];
  return fields.map((field) => keys.indexOf(keyOf(field)) + 1);
}

/** Whether an index has the terms that this analyzer and these fields need. */
export function suits(state: IndexState | undefined, fields: readonly Searched[]): state is IndexState {
  return state?.analyzer === ANALYZER_VERSION && !partsOf(state, fields).includes(0);
}

/** The state of an empty index, for `fields` and for those that the former one had. */
export function startingState(
  former: IndexState | undefined,
  fields: readonly Searched[],
  position: number,
): IndexState {
  const own = fields.map(({ name, type, default: fallback }) => ({ name, type, default: fallback }));
  const all = [...new Map([...(former?.fields ?? []), ...own].map((field) => [keyOf(field), field])).values()];
  return {
    analyzer: ANALYZER_VERSION,
    fields: all.length < MAX_PARTS ? all : own,
    languages: [],
    position,
    builtTo: "",
  };
}
