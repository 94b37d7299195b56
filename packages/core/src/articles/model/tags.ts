/** The form in which tags are compared: `Straße` and `STRASSE` have one key. */
export function tagKey(tag: string): string {
  // Going through capitals is Unicode's case folding, but for dotless ı, which would become i.
  const folded = tag.toLowerCase().replace(/[^ı]+/g, (run) => run.toUpperCase().toLowerCase());
  return folded.normalize("NFC");
}

/** Keeps the first spelling of each tag, in order. */
export function distinctTags(tags: string[]): string[] {
  const byKey = new Map<string, string>();
  for (const tag of tags) {
    const key = tagKey(tag);
    if (!byKey.has(key)) byKey.set(key, tag);
  }
  return [...byKey.values()];
}
