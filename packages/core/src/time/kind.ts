type Kind = "Date" | "Instant" | "ZonedDateTime" | "PlainDateTime" | "PlainDate" | "PlainTime";

const KIND = /^\[object (?:Temporal\.(Instant|(?:Zoned|Plain)DateTime|PlainDate|PlainTime)|Date)]$/;

/** Which date value this is. Goes by tag, so values from any copy of Temporal count. */
export function kindOf(value: unknown): Kind | undefined {
  if (typeof value !== "object" || value === null) return undefined;
  try {
    const match = KIND.exec(Object.prototype.toString.call(value));
    return match ? ((match[1] ?? "Date") as Kind) : undefined;
  } catch {
    return undefined;
  }
}
