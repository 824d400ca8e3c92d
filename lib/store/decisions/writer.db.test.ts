import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { freshDatabase } from "../testing/database";
import { EntryBuffer } from "./buffer";
import { copyEntries } from "./copy";
import { findDecisions } from "./find";
import { countEntries, entry, originAt, write } from "./testing/entries";
import { DecisionWriter } from "./writer";

const noon = Date.parse("2027-03-04T12:00:00.123Z");

test("any text comes back as it was written, under the id that it was given", async () => {
  const database = await freshDatabase();
  const label = fc.option(fc.string({ unit: "binary", maxLength: 100 }).filter((text) => !text.includes("\0")));
  const labels = fc.record({ allowed: fc.option(fc.boolean()), reason: label, actor: label, resource: label, action: label, recordId: label, tenant: label });
  const samples = fc.sample(fc.tuple(labels, fc.string({ unit: "binary", size: "large" })), { seed: 1, numRuns: 500 });
  const ids = await write(database, samples.map(([members, note], i) => [noon + (i >> 2), { ...members, outcome: JSON.stringify({ note }) }]));
  const found = new Map((await findDecisions(database.pool, ids)).map((decision) => [decision.id, decision]));
  expect(ids).toEqual(ids.toSorted());
  for (const [i, [members, note]] of samples.entries()) {
    expect(found.get(ids[i]!)).toMatchObject({ ...members, at: new Date(noon + (i >> 2)).toISOString(), revision: 3, caller: "key:blog", outcome: { note } });
  }
});

test("a NUL, a huge label and a huge value cost no other entry its place", async () => {
  const database = await freshDatabase();
  const big = "é".repeat(400_000);
  const ids = await write(database, [[noon, { actor: "a\0b\ud800" }], [noon, { actor: "語".repeat(9000) }], [noon, { inputs: JSON.stringify({ big }) }], [noon]]);
  const found = (await findDecisions(database.pool, ids)).sort((a, b) => a.id.localeCompare(b.id));
  expect(found.map(({ actor }) => actor)).toEqual(["a\ufffdb\ufffd", "語".repeat(255), "ann", "ann"]);
  expect(found[2]?.request.big).toBe(big);
});

test("one request's entries keep its origin, however many slabs they fill", async () => {
  const database = await freshDatabase();
  const writer = new DecisionWriter(database.pool, { onFailure: console.error });
  const origin = originAt(noon);
  for (let i = 0; i < 20_000; i++) writer.add(origin, entry({ recordId: String(i) }));
  expect(await writer.close()).toBe(0);
  const { rows } = await database.pool.query("SELECT count(DISTINCT id)::int AS ids, count(DISTINCT record_id)::int AS records FROM decisions WHERE request_id = 'r1' AND at = $1", [new Date(noon)]);
  expect(rows).toEqual([{ ids: 20_000, records: 20_000 }]);
});

test("entries are written by themselves, without a flush", async () => {
  const database = await freshDatabase();
  new DecisionWriter(database.pool, { onFailure: console.error }).add(originAt(noon), entry());
  await expect.poll(() => countEntries(database), { timeout: 10_000 }).toBe(1);
});

test("a batch that is sent again after a lost acknowledgement is stored once", async () => {
  const database = await freshDatabase();
  const buffer = new EntryBuffer();
  buffer.add(originAt(noon), entry());
  const { chunks } = buffer.take();
  await copyEntries(database.pool, chunks);
  await copyEntries(database.pool, chunks);
  expect(await countEntries(database)).toBe(1);
});

test("while the table is locked, a full buffer makes requests wait, and nothing is dropped", async () => {
  const database = await freshDatabase();
  const writer = new DecisionWriter(database.pool, { onFailure: console.error, capacityBytes: 1000 });
  let added = 0;
  const { requests } = await database.transaction(async (connection) => {
    await connection.query("LOCK TABLE decisions");
    const requests = (async () => {
      for (; added < 100; added++) {
        await writer.room();
        writer.add(originAt(noon), entry());
      }
    })();
    await expect.poll(async () => (await connection.query("SELECT FROM pg_locks WHERE NOT granted AND relation = 'decisions'::regclass")).rowCount).toBeGreaterThan(0);
    expect(added).toBeLessThan(10);
    return { requests };
  });
  await requests;
  await writer.close();
  expect(await countEntries(database)).toBe(100);
});

test("when writing fails, requests are refused in the end, and the entries are written once it works", async () => {
  const database = await freshDatabase();
  const onFailure = vi.fn();
  const writer = new DecisionWriter(database.pool, { onFailure, capacityBytes: 100, patienceMs: 50 });
  await database.pool.query("ALTER TABLE decisions RENAME TO elsewhere");
  writer.add(originAt(noon), entry());
  expect(await writer.flush()).toBe(false);
  await expect(writer.room()).rejects.toMatchObject({ status: 503 });
  writer.add(originAt(noon), entry());
  await database.pool.query("ALTER TABLE elsewhere RENAME TO decisions");
  await expect.poll(() => countEntries(database), { timeout: 10_000 }).toBe(2);
  expect(onFailure).toHaveBeenCalledOnce();
});

test("closing says how many entries couldn't be written, and refuses further requests", async () => {
  const database = await freshDatabase();
  const writer = new DecisionWriter(database.pool, { onFailure: () => undefined });
  await database.pool.query("DROP TABLE decisions");
  writer.add(originAt(noon), entry());
  expect(await writer.close()).toBe(1);
  await expect(writer.room()).rejects.toMatchObject({ status: 503 });
});
