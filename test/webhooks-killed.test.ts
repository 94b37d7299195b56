import { expect, test } from "vitest";
import { kinds, newDatabase, open, stored } from "./support/databases.js";
import { create, send, times } from "./support/http.js";
import { serve } from "./support/program.js";
import { configWith, eventually, logOf, receiver } from "./support/webhooks.js";

const published = { publishedAt: "2024-01-01T00:00:00Z" };

test.each(kinds)(
  "on %s, killed again and again under load, the log matches the articles and every event arrives in order",
  async (kind) => {
    const [database, hook] = [await newDatabase(kind), await receiver(undefined, { drafts: true })];
    const flags = configWith(hook.webhook);
    const { bookmarks } = (await open(database)).extension.log;
    for (let round = 0; round < 6; round++) {
      const server = await serve(database, flags);
      const [heard, acknowledged] = [hook.events.length, []];
      const write = async (method, path, body) =>
        acknowledged.push(await send(`${server.url}/articles${path}`, method, body));
      const writing = times(6, async (writer) => {
        for (let n = 0; n < 10; n++) {
          const slug = `w-${round}-${writer}-${n}`;
          await write("POST", "", { title: slug, content: "Text.", ...(n % 2 && published) });
          await write("PATCH", `/${slug}`, { content: "More.", ...(n % 3 === 0 && published) });
          if (writer % 2) await write("DELETE", `/${slug}`);
        }
      }).catch(() => undefined);
      await expect
        .poll(() => acknowledged.length > 20 + 7 * round && hook.events.length > heard, {
          timeout: 60_000,
          interval: 1,
        })
        .toBe(true);
      await Promise.all([server.stop("SIGKILL"), writing]);
      // Spares each round the wait for the dead server's lease.
      await eventually(async () => {
        const [[name, text]] = (await bookmarks.read()).texts;
        return bookmarks.swap(name, text, JSON.stringify({ ...JSON.parse(text), leasedUntil: undefined }));
      }).toBe(true);
    }

    const log = await logOf((await serve(database, flags)).url);
    const [versions, visible] = [new Map(), new Set()];
    for (const { type, articleId, version } of log) {
      const isWrite = type === "CREATED" || type === "UPDATED";
      if (isWrite) expect(version).toBe((versions.get(articleId) ?? 0) + 1);
      if (isWrite) versions.set(articleId, version);
      else if (type === "PUBLISHED") visible.add(articleId);
      else expect((type === "DELETED" ? versions : visible).delete(articleId)).toBe(true);
    }
    const articles = await stored(database);
    expect(versions).toEqual(new Map(articles.map(({ id, version }) => [id, version])));
    expect(visible).toEqual(new Set(articles.filter(({ publishedAt }) => publishedAt).map(({ id }) => id)));

    await eventually(() => hook.once().length).toBeGreaterThanOrEqual(log.length);
    expect(hook.once().map(({ type, data }) => [type, data.id, data.version])).toEqual(
      log.map(({ type, articleId, version }) => [`article.${type.toLowerCase()}`, articleId, version]),
    );
    expect(new Set(hook.events.map(({ id }) => id)).size).toBe(log.length);
  },
  240_000,
);

test("one server at a time delivers, for as long as it lives, and then another repeats the event", async () => {
  await times(kinds.length, async (n) => {
    let answers = false;
    const [database, hook] = [await newDatabase(kinds[n]), await receiver(() => answers && 200)];
    // Both are up before the event is held, which lasts 15 seconds at most. The user in the URL tells who sent it.
    const servers = await times(2, (user) =>
      serve(database, configWith({ ...hook.webhook, url: hook.webhook.url.replace("//", `//${user}@`) })),
    );
    await create(servers[0].url, { title: "A", ...published });
    await eventually(hook.told).toEqual(["published a"]);
    const [holder, heir] = hook.events[0].headers.authorization === `Basic ${btoa("0:")}` ? servers : servers.reverse();
    await create(heir.url, { title: "B", ...published });
    const { bookmarks } = (await open(database)).extension.log;
    const lease = async () => JSON.parse([...(await bookmarks.read()).texts.values()][0]).leasedUntil;
    await eventually(lease).toBeGreaterThan(await lease());
    expect(hook.told()).toEqual(["published a"]);

    await holder.stop("SIGKILL");
    answers = true;
    await eventually(hook.told).toEqual(["published a", "published a", "published b"]);
    expect(hook.events[1].id).toBe(hook.events[0].id);
  });
});
