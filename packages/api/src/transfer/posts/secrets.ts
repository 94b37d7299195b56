import { type Entry, isEmpty, isMapping, keyOf } from "./record.js";

const PASSWORD = /^(?:post|page|enc(?:rypt(?:ion)?)?)?(?:password|passwd|pwd|passphrase|passcode)$/;
// What converters from WordPress and Blogger leave in front matter.
const ADDRESS = /^(?:(?:comment|post)?author|user)e?mail$/;

/** Whether a key and its value are a password, or hold one at any depth. */
export function holdsPassword(name: string, value: unknown, above: unknown[] = []): boolean {
  if (PASSWORD.test(keyOf(name))) return !isEmpty(value) && value !== false;
  if (!mayEnter(value, above)) return false;
  return Object.entries(value).some(([key, item]) => holdsPassword(key, item, [...above, value]));
}

/** Entries without passwords, commenters and authors' e-mail addresses, which `metadata` would make public. */
export function withoutSecrets(entries: Entry[], warnings: string[]): Entry[] {
  const removed = new Set<string>();
  const keeps = (name: string, value: unknown, parent = ""): boolean => {
    const key = keyOf(name);
    const secret =
      PASSWORD.test(key) ||
      ADDRESS.test(key) ||
      (key === "email" && /^authors?$/i.test(parent)) ||
      (key === "comments" && Array.isArray(value) && value.some(isMapping));
    if (!secret || isEmpty(value) || value === false) return true;
    removed.add(name);
    return false;
  };
  const cleaned = (value: unknown, parent: string, above: unknown[]): unknown => {
    if (!mayEnter(value, above)) return value;
    if (Array.isArray(value)) return value.map((item) => cleaned(item, parent, [...above, value]));
    const kept = Object.entries(value).filter(([name, item]) => keeps(name, item, parent));
    return Object.fromEntries(kept.map(([name, item]) => [name, cleaned(item, name, [...above, value])]));
  };

  const kept = entries.flatMap(({ name, value }) =>
    keeps(name, value) ? [{ name, value: cleaned(value, name, []) }] : [],
  );
  if (removed.size > 0) warnings.push(`has ${[...removed].join(", ")}, left out because metadata is public`);
  return kept;
}

// The core refuses deeper metadata, and YAML can refer to itself.
function mayEnter(value: unknown, above: unknown[]): value is object {
  return typeof value === "object" && value !== null && above.length < 32 && !above.includes(value);
}
