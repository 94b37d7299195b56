import { createHash } from "node:crypto";
import * as p from "@copydesk/core/params";

/** Where to tell of changes. */
export type Webhook = {
  /** A user and password in it are sent as Basic authentication. */
  url: string;
  /** `whsec_` and then base64, as from `echo whsec_$(openssl rand -base64 32)`. */
  secret: string;
  /** Sends every entry of the log, and not only what readers would notice. Default false. */
  drafts?: boolean | undefined;
};

/** A webhook, ready for use. Only `id` and `origin` may be logged or stored: a build hook's path is a secret too. */
export type Endpoint = { id: string; origin: string; url: URL; key: Buffer; drafts: boolean };

const SECRET = /^whsec_((?:[A-Za-z0-9+/]{4})*(?:[A-Za-z0-9+/]{2}(?:==)?|[A-Za-z0-9+/]{3}=?)?)$/;
// The specification's least.
const MIN_KEY_BYTES = 24;

const url = p.custom<URL>((input) => {
  const text = p.cast(p.string({ trim: true, format: "url", max: 2000 }), input);
  if (!text.ok) return text;
  try {
    const parsed = new URL(text.value);
    decodeURIComponent(`${parsed.username}:${parsed.password}`);
    return p.ok(parsed);
  } catch {
    return p.fail("invalid", "must be an http or https URL, with any user and password percent-encoded");
  }
});

const secret = p.custom<Buffer>((input) => {
  const key = Buffer.from((typeof input === "string" && SECRET.exec(input.trim())?.[1]) || "", "base64");
  if (key.length >= MIN_KEY_BYTES) return p.ok(key);
  const advice = "make one with: echo whsec_$(openssl rand -base64 32)";
  return p.fail("invalid", `must be whsec_ and then at least ${MIN_KEY_BYTES} bytes in base64; ${advice}`);
});

const webhook = p.object({ url, secret, drafts: p.optional(p.boolean()) });

/** Reads a config's `webhooks`, and throws on the first that cannot work. The message quotes no value. */
export function readEndpoints(webhooks: unknown = []): Endpoint[] {
  if (!Array.isArray(webhooks)) throw new TypeError("webhooks must be a list");
  const ids: string[] = [];
  return Array.from(webhooks, (given, index) => {
    const refuse = (why: string): never => {
      throw new TypeError(`webhooks.${index}${why}`);
    };
    if (typeof given !== "object" || given === null || Array.isArray(given)) refuse(" must be an object");
    const unknown = Object.keys(given).find((key) => !Object.hasOwn(webhook.entries, key));
    if (unknown !== undefined) refuse(`.${unknown} is unknown; a webhook takes url, secret, drafts`);
    const result = p.cast(webhook, given);
    if (!result.ok) return refuse(`.${p.describeErrors(result.errors.slice(0, 1))}`);

    const { url, secret: key, drafts } = result.value;
    // A new secret or password is the same endpoint, and goes on where it was.
    const id = createHash("sha256").update(`${url.origin}${url.pathname}${url.search}`).digest("hex").slice(0, 16);
    if (ids.includes(id)) refuse(`.url is also that of webhooks.${ids.indexOf(id)}`);
    ids.push(id);
    return { id, origin: url.origin, url, key, drafts: drafts ?? false };
  });
}
