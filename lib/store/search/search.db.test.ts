import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { emptyDatabase, type TestDatabase } from "../testing/database";
import { list } from "./listing";
import type { PageRequest } from "./request";
import { search } from "./search";
import { defineTable } from "./table";

const declare = (name: string) => defineTable({
  name,
  fields: { id: "integer", label: "string?", done: "boolean", dueAt: "datetime?", cost: "decimal?", note: { type: "string?", long: true }, tags: "string[]" },
  words: ["label"],
  read: (row) => row.id as number,
});
const tasks = declare("tasks");
const many = declare("many");
let database: TestDatabase;

beforeAll(async () => {
  database = await emptyDatabase();
  await database.pool.query(`
    CREATE TABLE many AS SELECT id, (ARRAY['b', 'B', 'a b', '', 'é', NULL, 'a'])[id % 7 + 1] AS label, id % 3 = 0 AS done,
      '2027-01-01Z'::timestamptz + nullif(id % 4, 0) * interval '1 microsecond' AS due_at, nullif(id % 5, 0) + 1e-20 * (id % 2) AS cost,
      repeat('long ', 5000 * (id < 9)::int) || nullif(id % 2, 0) AS note, ARRAY[]::text[] AS tags FROM generate_series(1, 10200) id;
    CREATE TABLE tasks AS SELECT * FROM many WHERE id <= 23`);
});

const sorts = fc.array(fc.constantFrom(...tasks.sortable.flatMap((name) => [name, `-${name}`])), { maxLength: 3 });
const pageOf = (sort: string[], page: PageRequest, query = "") => search(database, tasks, { sort, page, query });
const faultOf = (pending: Promise<unknown>) => pending.then(() => "accepted", (error) => ({ status: error.status, ...error.faults[0] }));

describe("cursors", () => {
  test("lead through every row once and in order, forwards and backwards, as page numbers do", async () => {
    await fc.assert(fc.asyncProperty(sorts, fc.integer({ min: 3, max: 12 }), fc.constantFrom("", "label:!a"), async (sort, size, query) => {
      const all = (await pageOf(sort, { size: 100 }, query)).rows;
      let page = await pageOf(sort, { size }, query);
      expect(page.previous).toBeNull();
      for (let start = 0; ; start += size) {
        expect(page.rows).toEqual(all.slice(start, start + size));
        expect((await pageOf(sort, { size, number: start / size + 1 }, query)).rows).toEqual(page.rows);
        expect(page.next === null).toBe(start + size >= all.length);
        if (start > 0) {
          const earlier = await pageOf(sort, { size, before: page.previous as string }, query);
          expect([earlier.rows, earlier.previous === null]).toEqual([all.slice(start - size, start), start === size]);
        }
        if (page.next === null) break;
        page = await pageOf(sort, { size, after: page.next }, query);
      }
    }), { seed: 5, numRuns: 30 });
  });

  test("still divide the list after their row is deleted", async () => {
    await fc.assert(fc.asyncProperty(sorts, fc.nat(22), (sort, position) => database.transaction(async (connection) => {
      const read = (page: object) => search(connection, tasks, { sort, page: { size: 100, ...page } });
      const { rows, cursors } = await read({});
      await connection.query(`SAVEPOINT whole; DELETE FROM tasks WHERE id = ${rows[position]}`);
      expect((await read({ after: cursors[position] })).rows).toEqual(rows.slice(position + 1));
      expect((await read({ before: cursors[position] })).rows).toEqual(rows.slice(0, position));
      await connection.query("ROLLBACK TO whole");
    })), { seed: 6, numRuns: 40 });
  });

  test("lead back from an empty page without skipping a row", async () => {
    const { cursors } = await pageOf([], { size: 100 });
    const pastTheEnd = await pageOf([], { size: 2, after: cursors.at(-1) });
    expect([pastTheEnd.rows, pastTheEnd.next]).toEqual([[], null]);
    expect((await pageOf([], { size: 2, before: pastTheEnd.previous as string })).rows).toEqual([22, 23]);
    const beforeTheStart = await pageOf([], { size: 2, before: cursors[0] });
    expect((await pageOf([], { size: 2, after: beforeTheStart.next as string })).rows).toEqual([1, 2]);
  });

  test("fit in a URL even when sorting by long text", async () => {
    expect(Math.max(...(await pageOf(["note"], { size: 100 })).cursors.map((cursor) => cursor.length))).toBeLessThan(400);
  });

  test("are refused when they are junk, altered, or made for another order", async () => {
    const forged = (...parts: unknown[]) => Buffer.from(JSON.stringify(parts)).toString("base64url");
    const { next } = await pageOf(["-label"], { size: 1 });
    for (const after of ["junk", "", next as string, forged("label,id", ["a"]), forged("label,id", ["a", "x"]), forged("label,id", ["a", null]), forged("label,id", ["\0", "1"])]) {
      expect(await faultOf(pageOf(["label"], { size: 1, after }))).toMatchObject({ status: 400, code: "invalid_cursor", source: { parameter: "page[after]" } });
    }
  });
});

test("nulls come last, ties go by the key, and descending is the exact reverse", async () => {
  const sorted = async (term: string) => (await pageOf([term], { size: 100 }, "id:<=8")).rows;
  expect(await sorted("dueAt")).toEqual([1, 5, 2, 6, 3, 7, 4, 8]);
  expect(await sorted("-dueAt")).toEqual([8, 4, 7, 3, 6, 2, 5, 1]);
});

test("a total is exact up to 10,000, and marked as capped beyond", async () => {
  const total = async (query: string, number = 1) => (await search(database, many, { query, page: { size: 50, number }, count: true })).total;
  expect(await total("id:<=10000")).toEqual({ count: 10_000, capped: false });
  expect(await total("")).toEqual({ count: 10_000, capped: true });
  expect(await total("", 202)).toEqual({ count: 10_100, capped: true });
  expect(await total("", 204)).toEqual({ count: 10_200, capped: false });
});

test("a mistake is a 400 that names its parameter", async () => {
  const page = { size: 1 };
  expect(await faultOf(search(database, tasks, { page, query: "done:no lable:a" }))).toMatchObject({
    code: "invalid_filter", source: { parameter: "filter" }, meta: { start: 8, end: 13, column: 9, hint: "Did you mean `label`?" },
  });
  for (const [name, value] of [["done", "perhaps"], ["nope", "1"], ["label", "\0"]] as const) {
    expect(await faultOf(search(database, tasks, { page, filters: [[name, value]] }))).toMatchObject({ status: 400, source: { parameter: `filter[${name}]` } });
  }
  for (const term of ["tags", "-", "__proto__"]) expect(await faultOf(pageOf([term], page))).toMatchObject({ status: 400, code: "invalid_sort" });
});

describe("a console listing", () => {
  test("searches names for a bare word, within the page's own conditions", async () => {
    const listing = await list(database, tasks, { q: "B or id:1", sort: "-id,nope" }, { filters: [["done", "true"]], within: "id:<20", size: 1 });
    expect(listing).toMatchObject({ rows: [15], total: { count: 2, capped: false }, hasNext: true, sort: ["-id"], error: null });
  });

  test("shows the last page for one past the end, and the first for nonsense", async () => {
    expect(await list(database, tasks, { page: "99" }, { size: 10 })).toMatchObject({ page: 3, rows: [21, 22, 23], hasNext: false });
    expect(await list(database, tasks, { page: "-1" }, { size: 2 })).toMatchObject({ page: 1, rows: [1, 2] });
  });

  test("returns a mistake instead of throwing it", async () => {
    expect(await list(database, tasks, { q: "done:" })).toMatchObject({ rows: [], query: "done:", error: expect.stringMatching(/Expected a value/) });
  });
});
