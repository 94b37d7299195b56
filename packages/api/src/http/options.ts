import * as p from "@copydesk/core/params";

const text = p.string({ trim: true, max: 2000 });

const token = p.custom<string>((input) => {
  const result = p.cast(text, input);
  return result.ok && !/^[!-~]+$/.test(result.value)
    ? p.fail("invalid", "must be printable ASCII with no spaces")
    : result;
});

const origin = p.custom<string>((input) => {
  const result = p.cast(text, input);
  if (!result.ok || result.value === "*") return result;
  const url = URL.parse(result.value);
  if (url && url.href === `${url.origin}/` && !url.host.includes("*")) return p.ok(url.origin);
  return p.fail("invalid", "must be an origin with no path, such as https://blog.example");
});

/** The tokens that make an editor. */
export const tokens = p.array(token);

/** The origins whose pages may call the API. */
export const origins = p.array(origin);

/** Where a mounted handler's routes begin. */
export const basePath = p.string({ format: /^(?:\/[\w.~-]+)+$/ });

/** How much is logged: each request, only faults, or nothing. */
export const logLevels = ["info", "error", "silent"] as const;
