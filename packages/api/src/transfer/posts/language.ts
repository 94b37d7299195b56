let names: Intl.DisplayNames | undefined;
let byName: Map<string | undefined, string> | undefined;

/** The tag of a known language, from `de`, `pt_BR` or `German`. A `language` may as well be `python`. */
export function knownLanguage(value: unknown): string | undefined {
  if (typeof value !== "string") return undefined;
  const tag = value.trim().replaceAll("_", "-");
  try {
    if (nameOf(new Intl.Locale(tag).language)) return tag;
  } catch {
    // It may still be a name.
  }
  byName ??= new Map(twoLetterCodes().map((code) => [nameOf(code)?.toLowerCase(), code]));
  return byName.get(tag.toLowerCase());
}

function nameOf(code: string): string | undefined {
  names ??= new Intl.DisplayNames("en", { type: "language", fallback: "none" });
  return /^(?:und|mul|zxx)$/.test(code) ? undefined : names.of(code);
}

function twoLetterCodes(): string[] {
  const letters = [..."abcdefghijklmnopqrstuvwxyz"];
  return letters.flatMap((first) => letters.map((second) => first + second));
}
