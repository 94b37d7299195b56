import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { build } from "esbuild";
import { expect, test } from "vitest";

// For a browser, esbuild fails on any import of a Node built-in.
async function bundle(entry) {
  const stdin = { contents: `export * from "@copydesk/core/${entry}"`, resolveDir: join(import.meta.dirname) };
  const options = {
    stdin,
    bundle: true,
    platform: "browser",
    globalName: "core",
    write: false,
    metafile: true,
    tsconfigRaw: {},
  };
  const { outputFiles, metafile } = await build(options);
  const webGlobals = { TextDecoder, TextEncoder, URL, crypto, structuredClone };
  return {
    inputs: Object.keys(metafile.inputs).join("\n"),
    core: runInNewContext(`${outputFiles[0].text}; core`, webGlobals),
  };
}

test("each entry bundles for a browser and runs without Node's globals", async () => {
  const [params, slug, time, articles] = await Promise.all(["params", "slug", "time", "articles"].map(bundle));
  expect(params.core.cast(params.core.integer(), "12").value).toBe(12);
  expect(slug.core.slugify("Зима")).toBe("zima");
  expect(String(time.core.fromUnix(0, { unit: "second" }).value)).toBe("1970-01-01T00:00:00Z");
  expect(articles.core.tagKey("Straße")).toBe("strasse");
  expect(slug.inputs).toContain("any-ascii");
  expect(params.inputs).not.toContain("any-ascii");
});
