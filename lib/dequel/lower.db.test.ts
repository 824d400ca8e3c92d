import fc from "fast-check";
import { expect, test } from "vitest";
import { toSql } from "../expr/sql";
import { emptyDatabase } from "../store/testing/database";
import { conditionOf } from "./lower";
import { book, books, now } from "./testing/library";
import { queryOn, sampleCodes, sampleTexts } from "./testing/queries";
import { selected } from "./testing/selected";

const oneOf = <T>(...values: T[]) => fc.constantFrom<T | null>(null, ...values);
const text = oneOf(...sampleTexts);
const number = oneOf(-1, 0, 1, 2, 5);
const day = oneOf("2023-12-31", "2024-01-01", "2024-02-09", "2024-02-10", "2024-02-29", "2024-03-01");
const instant = oneOf("2023-12-31T23:59:59.999999Z", "2024-02-10T00:00:00Z", "2024-02-10T23:59:59.999Z", "2024-02-11T00:00:00Z", "2024-02-29T22:00:00Z");
const rowsOf = <T>(row: fc.Arbitrary<T>, count: number) => fc.sample(row, { seed: count, numRuns: count, unbiased: true });

const tables = {
  authors: rowsOf(fc.record({ name: text, born: day }), 6).map((row, i) => ({ ...row, id: sampleTexts[i] })),
  reviews: rowsOf(fc.record({ book_id: fc.nat(45), stars: number, note: text }), 70).map((row, id) => ({ ...row, id })),
  books: rowsOf(fc.record({
    title: text, pages: number, price: oneOf(-1.5, 0, 0.1, 19.99), signed: oneOf(true, false), due: day, added: instant, code: oneOf(...sampleCodes),
    tags: fc.option(fc.array(text, { maxLength: 3 })),
    author_id: oneOf(...sampleTexts.slice(0, 7)),
    shelf: fc.option(fc.record({ room: text, row: number })),
    loans: fc.array(fc.record({ reader: text, out: day }), { maxLength: 2 }),
  }), 50).map((row, id) => ({ ...row, id })),
};

function linked() {
  const authors = tables.authors.map((author) => ({ ...author, books: [] as unknown[] }));
  return tables.books.map((row) => {
    const author = authors.find(({ id }) => id === row.author_id) ?? null;
    const record = { ...row, author, reviews: tables.reviews.filter((review) => review.book_id === row.id) };
    author?.books.push(record);
    return record;
  });
}

test("a query selects the same rows in memory and in PostgreSQL, and its negation selects all the others", async () => {
  const database = await emptyDatabase();
  await database.transaction(async (connection) => {
    await connection.query(`SET LOCAL timezone = 'Pacific/Auckland'; SET LOCAL jit = off;
      CREATE TABLE authors (id text PRIMARY KEY, name text, born date);
      CREATE TABLE reviews (id int PRIMARY KEY, book_id int, stars int, note text);
      CREATE TABLE books (id int PRIMARY KEY, title text, pages int, price numeric, signed boolean, due date, added timestamptz, code uuid,
        tags text[], author_id text, shelf jsonb, loans jsonb)`);
    for (const [name, rows] of Object.entries(tables)) {
      await connection.query(`INSERT INTO ${name} SELECT * FROM json_populate_recordset(NULL::${name}, $1)`, [JSON.stringify(rows)]);
    }
    const records = linked();
    let telling = 0;

    async function inSql(query: string) {
      const sql = toSql(conditionOf(query, books, now), { shape: book });
      return (await connection.query(`SELECT id FROM books WHERE ${sql.text} ORDER BY id`, [...sql.values])).rows.map((row) => row.id);
    }

    await fc.assert(fc.asyncProperty(queryOn(books), async (query) => {
      const ids = selected(query, records);
      expect(await inSql(query)).toEqual(ids);
      expect(await inSql(`-(${query})`)).toEqual(records.map(({ id }) => id).filter((id) => !ids.includes(id)));
      if (ids.length > 0 && ids.length < records.length) telling++;
    }), { seed: 4, numRuns: 600 });
    expect(telling).toBeGreaterThan(300);
  });
});
