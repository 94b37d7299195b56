import type { FieldError } from "@copydesk/core/articles";

type Path = FieldError["path"];

// The children that Valibot's container schemas, and the builders' too, expose.
type Shape = { type: string; entries?: Record<string, Shape>; item?: Shape; wrapped?: Shape; options?: unknown[] };

const MAX_KEYS = 20;
// Proxies refuse a response whose headers pass 4 KiB.
const MAX_NAME = 100;

/** The first few keys in `input`, at any depth, that casting with these schemas would drop. */
export function unknownKeys(schemas: readonly Shape[], input: unknown): Path[] {
  const found: Path[] = [];
  const visit = (given: readonly Shape[], value: unknown, path: Path): void => {
    if (typeof value !== "object" || value === null) return;
    const shapes = given.flatMap(alternatives);
    if (Array.isArray(value)) {
      const items = shapes.flatMap(({ item }) => item ?? []).filter((item) => alternatives(item).some(hasChildren));
      for (let index = 0; items.length > 0 && index < value.length && found.length < MAX_KEYS; index++) {
        visit(items, value[index], [...path, index]);
      }
      return;
    }
    // Any other schema that takes an object keeps its keys, or refuses them itself.
    if (path.length > 0 && !shapes.every(({ type }) => type === "object")) return;
    for (const [key, child] of Object.entries(value)) {
      if (found.length >= MAX_KEYS) return;
      const fields = shapes.flatMap(({ entries = {} }) => (Object.hasOwn(entries, key) ? (entries[key] as Shape) : []));
      if (fields.length === 0) found.push([...path, key.slice(0, MAX_NAME).toWellFormed()]);
      else visit(fields, child, [...path, key]);
    }
  };
  visit(schemas, input, []);
  return found;
}

/** The value of `Ignored-Keys`: `status, hero.width`, percent-encoded. */
export function nameKeys(paths: readonly Path[]): string {
  const name = (path: Path): string => {
    let text = "";
    for (const character of path.join(".")) if (text.length < MAX_NAME) text += encodeURIComponent(character);
    return text || '""';
  };
  return paths.slice(0, MAX_KEYS).map(name).join(", ");
}

/** Unknown keys as field errors. */
export function keyErrors(paths: readonly Path[]): FieldError[] {
  return paths.slice(0, MAX_KEYS).map((path) => ({ path, code: "invalid", message: "is not a known key", params: {} }));
}

/** Whether `Prefer` asks for strict handling. Only a preference's first instance counts (RFC 7240, 2). */
export function prefersStrict(header: string | null): boolean {
  if (header === null) return false;
  const preferences = header.match(/(?:[^,"]|"(?:[^"\\]|\\.)*"?)+/g) ?? [];
  const handling = preferences.map((text) => text.trim()).find((text) => /^handling\s*(?:[=;]|$)/i.test(text));
  return /^\w+\s*=\s*("?)strict\1\s*(?:;|$)/.test(handling ?? "");
}

function alternatives(shape: Shape): Shape[] {
  if (shape.wrapped) return alternatives(shape.wrapped);
  return ["union", "variant", "intersect"].includes(shape.type)
    ? (shape.options as Shape[]).flatMap(alternatives)
    : [shape];
}

function hasChildren({ entries, item }: Shape): boolean {
  return entries !== undefined || item !== undefined;
}
