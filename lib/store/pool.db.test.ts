import { expect, test } from "vitest";
import { openDatabase } from "./database";
import { dropIdleConnections, queryPromptly } from "./pool";
import { closeLater, emptyDatabase } from "./testing/database";
import { isOutage } from "./unavailable";

test("a transaction whose statement is never answered fails as an outage, and its connection isn't used again", async () => {
  const database = closeLater(openDatabase((await emptyDatabase()).url, 100));
  const failure = await database.transaction((connection) => connection.query("SELECT pg_sleep(30)")).catch((error: unknown) => error);
  expect([isOutage(failure), database.pool.totalCount]).toEqual([true, 0]);
});

test("a failed transaction is rolled back, and its connection kept", async () => {
  const database = await emptyDatabase();
  await expect(database.transaction((connection) => connection.query("CREATE TABLE kept (); SELECT 1 / 0"))).rejects.toThrow("division by zero");
  expect(database.pool.idleCount).toBe(1);
  expect(await queryPromptly(database.pool, "SELECT to_regclass('kept') AS found")).toEqual([{ found: null }]);
});

test("a pause in this process isn't taken for a silent database", async () => {
  const { pool } = await emptyDatabase();
  await pool.query("SELECT");
  const answer = queryPromptly(pool, "SELECT 1 AS n FROM pg_sleep(0.2)");
  setTimeout(() => setImmediate(() => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2200)), 20);
  expect(await answer).toEqual([{ n: 1 }]);
});

test("dropping idle connections spares a busy one", async () => {
  const { pool } = await emptyDatabase();
  const busy = await pool.connect();
  await Promise.all([pool.query("SELECT"), pool.query("SELECT")]);
  dropIdleConnections(pool);
  await expect.poll(() => pool.totalCount).toBe(1);
  expect((await busy.query("SELECT")).rowCount).toBe(1);
  busy.release();
});
