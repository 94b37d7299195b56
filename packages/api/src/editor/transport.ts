import { createHash } from "node:crypto";
import { promisify } from "node:util";
import { gzip } from "node:zlib";
import type { Incoming, Refusal, Reply, Transport } from "../http/exchange.js";
import { page } from "./page.js";

type Asset = { type: string; etag: string; text: string; zipped: Uint8Array<ArrayBuffer> };

/** Where the routes begin, and whether the server has tokens. */
export type EditorOptions = { basePath: string; asksForToken: boolean };

const TYPES: Record<string, string> = { js: "text/javascript", css: "text/css", svg: "image/svg+xml" };
const TAKES_GZIP = /\bgzip\b(?!\s*;\s*q=0(?:\.0*)?\s*(?:,|$))/i;

/** The editor's page, at `/admin` and below. It holds no article, so anyone may load it. */
export function editorTransport({ basePath, asksForToken }: EditorOptions): Transport {
  const home = `${basePath}/admin`;
  let assets: Promise<Map<string, Asset>> | undefined;

  return {
    refuse,
    async answer(call) {
      const { method, target, headers } = call.request;
      const [path = ""] = target.slice(home.length).split("?");
      call.route = path === "" ? home : `${home}/*`;
      if (method !== "GET" && method !== "HEAD") {
        return refuse({ status: 405, detail: "This route takes GET, HEAD." }, { allow: "GET, HEAD" });
      }
      if (path === "" || path === "/") return page({ folder: path === "" ? "admin/" : "", asksForToken });
      assets ??= loadAssets();
      const asset = (await assets).get(path.slice(1));
      return asset ? send(asset, headers) : refuse({ status: 404, detail: "The editor has no such file." });
    },
  };
}

async function loadAssets(): Promise<Map<string, Asset>> {
  const { files } = await import("@copydesk/editor");
  const assets = new Map<string, Asset>();
  for (const [name, text] of Object.entries(files)) {
    const type = `${TYPES[name.split(".").at(-1) ?? ""] ?? "text/plain"}; charset=utf-8`;
    // Weak, because the plain and the compressed form share it.
    const etag = `W/"${createHash("sha256").update(text).digest("base64url").slice(0, 22)}"`;
    assets.set(name, { type, etag, text, zipped: await promisify(gzip)(text, { level: 9 }) });
  }
  return assets;
}

function send({ type, etag, text, zipped }: Asset, asked: Incoming["headers"]): Reply {
  const headers = { etag, vary: "Accept-Encoding" };
  if (asked.get("if-none-match")?.includes(etag.slice(2))) return { status: 304, headers };
  return TAKES_GZIP.test(asked.get("accept-encoding") ?? "")
    ? { status: 200, headers: { ...headers, "content-type": type, "content-encoding": "gzip" }, body: zipped }
    : { status: 200, headers: { ...headers, "content-type": type }, body: text };
}

function refuse({ status, detail }: Refusal, headers: Reply["headers"] = {}): Reply {
  return { status, headers: { "content-type": "text/plain; charset=utf-8", ...headers }, body: `${detail}\n` };
}
