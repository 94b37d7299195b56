import { expect, test } from "vitest";
import { kinds, newDesk } from "./support/databases.js";
import { doors } from "./support/doors.js";
import { scenarios } from "./support/scenarios.js";

async function play(kind, door) {
  const desk = await newDesk(kind);
  const client = await doors[door](desk);
  const answers = [];
  for (const [action, ...rest] of scenarios) {
    const [args, expected] = [rest.slice(0, -1), rest.at(-1)];
    const label = `${kind} ${door} ${action} ${JSON.stringify(args).slice(0, 150)}`;
    if (action === "update" || action === "delete") args[0] = await client.find(args[0]);
    const before = await desk.store.count({});
    const answer = await client[action](...args);
    expect({ answer }, label).toMatchObject({ answer: expected });
    if (answer?.errors) expect(await desk.store.count({}), label).toBe(before);
    answers.push(answer && { ...answer, id: undefined });
  }
  return answers;
}

const others = kinds.flatMap((kind) => Object.keys(doors).map((door) => [kind, door])).slice(1);

test.each(others)("%s through %s gives the articles and errors that the core gives on SQLite", async (kind, door) => {
  expect(await play(kind, door)).toEqual(await play("sqlite", "core"));
});
