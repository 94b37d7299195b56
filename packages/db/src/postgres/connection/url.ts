/** A connection's parameters, under libpq's names. `host` and `port` may be lists, with commas. */
export type Params = Partial<Record<string, string>>;

// A URL by libpq's rules, not the web's: it may have several hosts or none, and ? or # in its password.
const PARTS =
  /^[a-z][\w+.-]*:\/\/(?:(?![^@]*\?\w+=)([^:/]*)(?::([^/]*))?@)?([^/?#]*)(?:\/([^?#]*))?(?:\?([^#]*))?(#.*)?$/is;
// node-postgres's own form: socket:/run/postgresql?db=blog.
const SOCKET = /^socket:(?:\/\/([^/]*@)?[^/]*)?(\/[^?]*)(?:\?(.*))?$/;
const HOST = /^(?:\[([^\]]+)\]|([^:@[\]]*))(?::(\d*))?$/;

/** The parameters that a URL states. No error quotes it, since it may hold a password. */
export function parseUrl(url: string): Params {
  const socket = SOCKET.exec(url);
  if (socket) {
    const { db, encoding: _, ...params } = parseUrl(`postgres://${socket[1] ?? ""}/?${socket[3] ?? ""}`);
    return { ...params, host: decode(socket[2] ?? ""), ...(db && { dbname: db }) };
  }
  const parts = PARTS.exec(url.trim());
  const [, user, password, authority = "", dbname = "", query = "", fragment = ""] = parts ?? [];
  const hosts = authority.split(",").map((host) => HOST.exec(host));
  // An @ further on means that a password's / was read as the start of the path.
  if (!parts || hosts.includes(null) || `${dbname}${fragment}${query.split("=")[0]}`.includes("@")) {
    throw new Error("The PostgreSQL URL is not valid. Percent-encode any of @ : / ? # in its password.");
  }
  const host = hosts.map((match) => match?.[1] ?? match?.[2]).join();
  const port = hosts.map((match) => match?.[3]).join();
  const params: Params = Object.create(null);
  const set = (name: string, value = ""): void => {
    // A + is itself to libpq. In `options`, where it could only be an error, it is the web's space.
    if (value) params[name] = decode(name === "options" ? value.replace(/(?<=-c|^)\+|\+(?=-)/g, " ") : value);
  };
  for (const [name, value] of Object.entries({ user, password, host, port, dbname })) set(name, value);
  for (const pair of query.split("&")) {
    const [name = "", ...value] = pair.split("=");
    set(decode(name), value.join("="));
  }
  return params;
}

// A % that begins no escape stands for itself.
function decode(text: string): string {
  return text.replace(/(?:%[0-9a-f]{2})+/gi, (run) => Buffer.from(run.replaceAll("%", ""), "hex").toString());
}
