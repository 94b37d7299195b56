/** The form in which tags are compared: `Straße` and `STRASSE` have one key. */
export function tagKey(tag: string): string {
  // Going through capitals is Unicode's case folding, but for dotless ı, which would become i.
  const folded = tag.toLowerCase().replace(/[^ı]+/g, (run) => run.toUpperCase().toLowerCase());
  return folded.normalize("NFC");
}
