import { expect, test } from "vitest";
import { migrate, readMigrations } from "./migrate";
import { connectTo, emptyDatabase, freshDatabase } from "./testing/database";

const first = { name: "0001_first", sql: "CREATE TABLE first (id int)" };
const second = { name: "0002_second", sql: "CREATE TABLE second (id int)" };

test("of replicas that start together, one migrates", async () => {
  const { url } = await emptyDatabase();
  const applied = await Promise.all([1, 2, 3, 4].map(() => migrate(connectTo(url))));
  expect(applied.filter((names) => names.length > 0)).toEqual([readMigrations().map(({ name }) => name)]);
});

test("an upgrade applies only what is new", async () => {
  const database = await emptyDatabase();
  await migrate(database, [first]);
  expect(await migrate(database, [first, second])).toEqual(["0002_second"]);
});

test("a failed migration leaves the database as it was", async () => {
  const database = await emptyDatabase();
  await expect(migrate(database, [first, { name: "0002_bad", sql: "DROP TABLE absent" }])).rejects.toThrow(/0002_bad failed.*"absent"/);
  expect(await migrate(database, [first])).toEqual(["0001_first"]);
});

test("a database from a newer release is refused", async () => {
  const database = await freshDatabase();
  await migrate(database, [...readMigrations(), { name: "9999_future", sql: "SELECT 1" }]);
  await expect(migrate(database)).rejects.toThrow(/newer release.*9999_future/);
});

test("a migration that was edited after it was applied is refused", async () => {
  const database = await emptyDatabase();
  await migrate(database, [first]);
  await expect(migrate(database, [{ ...first, sql: second.sql }])).rejects.toThrow(/0001_first has been edited/);
});
