import { toUserErrors } from "@copydesk/core/params";
import { describe, expect, test } from "vitest";
import { kinds, newDesk } from "./support/databases.js";
import { doors } from "./support/doors.js";
import { newsroom } from "./support/newsroom.js";
import { ownScenarios, scenarios } from "./support/scenarios.js";

describe.each([
  ["with no config", scenarios, {}],
  ["with own fields", ownScenarios, newsroom],
])("%s", (_name, story, config) => {
  async function play(kind, door, before = async () => undefined) {
    const desk = await newDesk(kind, {}, config);
    const client = await doors[door](desk);
    const answers = [];
    for (const [action, ...rest] of story) {
      const [args, expected] = [rest.slice(0, -1), rest.at(-1)];
      const label = `${kind} ${door} ${action} ${JSON.stringify(args).slice(0, 150)}`;
      if (action === "update" || action === "delete") args[0] = await client.find(args[0]);
      const stored = async () => [await desk.store.count({}), await desk.store.extension.log.bounds()];
      const earlier = await stored();
      const foreseen = await before(desk, action, args);
      const answer = await client[action](...args);
      expect({ answer }, label).toMatchObject({ answer: expected });
      if (answer?.errors) expect(await stored(), label).toEqual(earlier);
      answers.push(answer && { ...answer, id: undefined });
      if (foreseen) expect(foreseen, label).toEqual(answers.at(-1));
    }
    return answers;
  }

  const others = kinds.flatMap((kind) => Object.keys(doors).map((door) => [kind, door])).slice(1);

  test.each(others)("%s through %s gives the articles and errors that the core gives on SQLite", async (kind, door) => {
    expect(await play(kind, door)).toEqual(await play("sqlite", "core"));
  });

  test.each(kinds)("on %s a check foresees every write, and stores nothing", async (kind) => {
    await play(kind, "core", async ({ editor, store }, action, args) => {
      if (action !== "create" && action !== "update") return undefined;
      const bounds = await store.extension.log.bounds();
      const { article, errors } = await editor.check(args.at(-2)?.id, args.at(-1));
      expect(await store.extension.log.bounds()).toEqual(bounds);
      return article ? { ...article, id: undefined } : { errors: toUserErrors(errors) };
    });
  });
});
