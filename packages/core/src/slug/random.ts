import { checkCount } from "../options.js";

const ALPHABET = "abcdefghijklmnopqrstuvwxyz0123456789";
// Bytes from here up would make the first letters likelier than the rest.
const UNBIASED = 256 - (256 % ALPHABET.length);

/** Lower-case letters and digits from a secure source: `k3x9q0m2ab`. */
export function randomSlug(length = 10): string {
  checkCount("length", length, 1);
  let slug = "";
  while (slug.length < length) {
    for (const byte of crypto.getRandomValues(new Uint8Array(16))) {
      if (byte < UNBIASED) slug += ALPHABET[byte % ALPHABET.length];
    }
  }
  return slug.slice(0, length);
}
