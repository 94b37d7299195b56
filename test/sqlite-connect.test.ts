import { expect, test } from "vitest";
import { connectWriter } from "../packages/db/src/sqlite/connect.js";
import { newDatabase } from "./support/databases.js";

test("the writer logs ahead, and syncs in full on every system", async () => {
  const client = await connectWriter(await newDatabase(), {});
  const names = ["journal_mode", "synchronous", "fullfsync", "checkpoint_fullfsync"];
  expect(names.map((name) => client.pragma(name, { simple: true }))).toEqual(["wal", 2, 1, 1]);
  client.close();
});

test("a database that cannot log ahead is refused", async () => {
  // The driver trims this name, and opens no file.
  await expect(connectWriter(" :memory:", {})).rejects.toThrow("cannot have a write-ahead log");
});
