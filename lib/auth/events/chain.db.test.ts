import { expect, test } from "vitest";
import { freshDatabase } from "../../store/testing/database";
import { addKey } from "../testing/people";
import { verifyEvents } from "./chain";

async function withFiveEvents() {
  const database = await freshDatabase();
  await Promise.all(["a", "b", "c", "d", "é \"😀\""].map((name) => addKey(database, { name, kind: "decide" })));
  return database;
}

test("events written at once form one chain", async () => {
  const database = await withFiveEvents();
  expect(await verifyEvents(database)).toMatchObject({ intact: true, count: 5 });
});

test.each([
  ["UPDATE events SET author = 'someone else' WHERE id = 3", 3, "altered"],
  ["UPDATE events SET detail = '{}' WHERE id = 5", 5, "altered"],
  ["DELETE FROM events WHERE id = 2", 2, "missing"],
  ["DELETE FROM events WHERE id = 5", 5, "missing"],
])("the check notices %s", async (statement, event, problem) => {
  const database = await withFiveEvents();
  await database.pool.query(statement);
  expect(await verifyEvents(database)).toEqual({ intact: false, event, problem });
});
