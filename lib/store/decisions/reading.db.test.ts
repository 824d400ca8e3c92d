import { expect, test } from "vitest";
import { search } from "../search/search";
import { freshDatabase } from "../testing/database";
import { findDecisions } from "./find";
import { pruneDecisions } from "./prune";
import { summarize } from "./summary";
import { decisionsTable } from "./table";
import { countEntries, write } from "./testing/entries";

const noon = Date.parse("2027-03-04T12:00:00Z");
const [minute, day] = [60_000, 86_400_000];
const denied = { allowed: false, reason: "no_permission" };

test("entries are found by Dequel, newest first, and by id", async () => {
  const database = await freshDatabase();
  const ids = await write(database, [[noon - day, denied], [noon, denied], [noon + 1], [noon + 2, { ...denied, actor: "bo" }], [noon + 3, denied]]);
  const found = async (query: string) => (await search(database, decisionsTable, { query, now: noon, page: { size: 10 } })).rows.map(({ id }) => ids.indexOf(id));
  expect(await found("actor:ann allowed:false at:@today")).toEqual([4, 1]);
  expect(await found(`id:${ids[2]}`)).toEqual([2]);
  expect(await found(`-id:${ids[2]}`)).toEqual([4, 3, 1, 0]);
  expect(await found("id:ffffffff-ffff-ffff-ffff-ffffffffffff")).toEqual([]);
  expect(await findDecisions(database.pool, ["", "x\0", "ffffffff-ffff-ffff-ffff-ffffffffffff"])).toEqual([]);
});

test("a summary counts each stretch of time, and ranks the denials", async () => {
  const database = await freshDatabase();
  await write(database, [
    [noon], [noon + 1], [noon + 2, denied], [noon + 3, { allowed: null, reason: null }], [noon + 4, { actor: "bo" }],
    [noon + 30 * minute, { ...denied, action: "update" }], [noon + 30 * minute, { ...denied, action: "update" }],
  ]);
  const { step, buckets, denials, estimated } = await summarize(database, { query: "actor:ann" });
  expect([step, buckets.length, estimated]).toEqual([minute, 31, false]);
  expect(buckets.filter(({ allows, denies }) => allows + denies > 0)).toEqual([{ start: noon, allows: 2, denies: 1 }, { start: noon + 30 * minute, allows: 0, denies: 2 }]);
  expect(denials.map(({ action, count }) => [action, count])).toEqual([["update", 2], ["read", 1]]);
  expect((await summarize(database, { query: "actor:nobody" })).buckets).toEqual([]);
});

test("a summary of very many entries is scaled up from a sample, and says so", async () => {
  const database = await freshDatabase();
  await write(database, Array.from({ length: 30_000 }, (_, i) => [noon + i * 1000, i % 4 === 0 ? denied : {}]));
  const { buckets, denials, estimated } = await summarize(database, {}, { exactRows: 1000, samplePages: 200 });
  expect(estimated).toBe(true);
  expect(buckets.reduce((sum, { allows }) => sum + allows, 0) / 22_500).toBeCloseTo(1, 0.5);
  expect(denials[0]!.count / 7500).toBeCloseTo(1, 0.5);
});

test("pruning deletes what is too old, in several steps, and nothing else", async () => {
  const database = await freshDatabase();
  await write(database, [...Array.from({ length: 12_000 }, (_, i): [number] => [noon - 1 - (i % 3)]), [noon], [noon + 1]]);
  expect(await pruneDecisions(database, new Date(noon))).toBe(12_000);
  expect(await countEntries(database)).toBe(2);
});
