import pg from "pg";
import { beforeAll, expect, test } from "vitest";
import { book } from "../dequel/testing/library";
import { buildModel } from "../engine/model";
import type { Resource } from "../engine/resource";
import { closeLater, emptyDatabase } from "../store/testing/database";
import { bind } from "./bind";
import { conditionOf } from "./check";
import { compile } from "./compile";
import type { Attribute } from "./shape";
import { toSql, type SqlOptions } from "./sql";
import { field, not, type Condition } from "./tree";

let client: pg.Client;

beforeAll(async () => {
  client = new pg.Client((await emptyDatabase()).url);
  closeLater({ close: () => client.end() });
  await client.connect();
  await client.query(`
    CREATE TYPE title AS ENUM ('Dune', 'Emma');
    CREATE TABLE authors (id text PRIMARY KEY, name text);
    CREATE TABLE books (id int PRIMARY KEY, title title, pages smallint, added timestamp, code uuid, tags varchar(9)[], author_id varchar(9), shelf jsonb);
    INSERT INTO books VALUES (1, 'Dune', 400, '2024-02-10 23:30', NULL, '{old}', 'ada', '{"room": "east", "row": "x"}'), (2, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
    CREATE INDEX ON books (title); CREATE INDEX ON books (pages); CREATE INDEX ON books (added); CREATE INDEX ON books (code);
    CREATE INDEX ON books USING gin (tags); CREATE INDEX ON books (author_id); CREATE INDEX ON books ((shelf->>'room')); CREATE INDEX ON authors (name);
    SET enable_seqscan = off; SET timezone = 'Asia/Tokyo'`);
});

const sqlOf = (scope: string, options: Partial<SqlOptions> = {}, actor = {}) => toSql(bind(conditionOf(scope, book), { now: 0, actor }), { shape: book, ...options });
const idsWhere = async ({ text, values }: ReturnType<typeof toSql>, from = "books") => (await client.query(`SELECT id FROM ${from} WHERE ${text} ORDER BY id`, values)).rows.map(({ id }) => id);

test.each([
  ['title == "Dune"', "title"],
  ['not (title not in ["Dune", "Emma"])', "title"],
  ["not (pages <= 300)", "pages"],
  ['added < "2024-01-01T00:00:00Z"', "added"],
  ['code == "0b1f6f0e-8a43-4c55-9d11-3f2a5b7c9e01"', "code"],
  ['starts_with(author_id, "ad")', "author_id"],
  ['"old" in tags', "tags"],
  ['overlaps(tags, ["old", "new"])', "tags"],
  ['author.name == "Ada"', "author_id"],
  ['shelf.room == "east"', "room"],
])("%s is answered from an index", async (scope, column) => {
  const { text, values } = sqlOf(scope);
  const { rows } = await client.query(`EXPLAIN SELECT * FROM books WHERE ${text}`, values);
  expect(rows.map((row) => row["QUERY PLAN"]).join("\n")).toMatch(new RegExp(`Index Cond: .*${column}`));
});

test("a value is never part of the text", async () => {
  const sql = sqlOf("author_id == actor.name or contains(shelf.room, actor.name)", {}, { name: "'; DROP TABLE books --" });
  expect(sql.text).not.toContain("DROP");
  expect(await idsWhere(sql)).toEqual([]);
});

test("any number of ids is one parameter, in which text that PostgreSQL can't hold matches nothing", async () => {
  const values = new Set(["ada", "a\0", "\ud800", ...Array.from({ length: 70_000 }, (_, i) => `a${i}`)]);
  const among: Condition = { kind: "one_of", left: field(book.attributes.get("author_id") as Attribute), values };
  const sql = toSql(among, { shape: book });
  expect(sql.values).toHaveLength(1);
  expect(await idsWhere(sql)).toEqual([1]);
  expect(await idsWhere(toSql(not(among), { shape: book }))).toEqual([]);
});

test("a number too big for its column, and an embed's member of the wrong type, cause no error", async () => {
  expect(await idsWhere(sqlOf("pages < 9000000000 and pages not in [70000]"))).toEqual([1]);
  expect(await idsWhere(sqlOf("shelf.row > 0 or is_nil(shelf.row)"))).toEqual([2]);
});

test.each([["smallint", "integer"], ["integer", "integer"], ["bigint", "bigint"], ["numeric", "numeric"]])("many integers meet a %s column as %s[], through its index", async (type, listType) => {
  await client.query(`CREATE TABLE of_${type} AS SELECT id, pages::${type} FROM books; CREATE INDEX ON of_${type} (pages)`);
  const [list, from] = ["1, 2, 3, 4, 5, 6, 7, 70000, 2147483647", `of_${type} books`];
  const among = sqlOf(`pages in [400, ${list}]`);
  const { rows } = await client.query(`EXPLAIN SELECT * FROM ${from} WHERE ${among.text}`, among.values);
  expect(rows.map((row) => row["QUERY PLAN"]).join("\n")).toMatch(new RegExp(`Index Cond: .*}'::${listType}\\[\\]`));
  const scopes = [`pages in [400, ${list}]`, `pages not in [400, ${list}]`, `pages in [${list}]`, `pages not in [${list}]`, `pages in [400, 2147483648, ${list}]`];
  const found = [];
  for (const scope of scopes) found.push(await idsWhere(sqlOf(scope), from));
  expect(found).toEqual([[1], [], [], [1], [1]]);
});

test("names are quoted, and parameters start where the caller's end", async () => {
  const { text, values } = sqlOf('pages == 400 or date(added) == "2024-02-11"', { alias: 'a "b"', firstParameter: 2 });
  expect(await idsWhere({ text: `$1 AND ${text}`, values: [true, ...values] }, 'books "a ""b"""')).toEqual([1]);
  expect(await idsWhere({ text: `$1 AND ${text}`, values: [false, ...values] }, 'books "a ""b"""')).toEqual([]);
});

test("as a column it is false, not null, on a row that isn't allowed", async () => {
  const { text, values } = sqlOf("pages > 1", { form: "column" });
  expect((await client.query(`SELECT ${text} AS can FROM books ORDER BY id`, values)).rows).toEqual([{ can: true }, { can: false }]);
});

test.each([
  "2024-03-10", "2024-03-10T00:00:00+00:00", "2024-03-10T09:00+09", "2024-03-10T00:00:00+09:00", "2024-03-10t00:00:00z", "2024-03-10 00:00 Z",
  "2024-03-09T23:59:59.9999999", "2024-03-10T00:00:00.000000900Z", "2024-03-10T00:00:00.000001Z", "2024-03-10T24:00", "soon",
])("an embed's %s is the same date and time as in a check", async (text) => {
  const attributes = { day: "date", at: "datetime", days: "date[]" } as const;
  const { shape } = buildModel({ resources: { slot: { relations: { when: { kind: "embeds_one", attributes } } } } }).resources.get("slot") as Resource;
  const when = { day: text, at: text, days: [text] };
  for (const scope of ['when.day == "2024-03-10"', "not is_nil(when.day)", '"2024-03-10" in when.days', 'when.at == "2024-03-10"', 'date(when.at) == "2024-03-09"']) {
    const condition = conditionOf(scope, shape);
    const sql = toSql(bind(condition, { now: 0 }), { shape, firstParameter: 2 });
    const ids = await idsWhere({ text: sql.text, values: [JSON.stringify(when), ...sql.values] }, '(SELECT 1 AS id, $1::jsonb AS "when") slot');
    expect(ids.length > 0, scope).toBe(compile(condition)({ when }) === true);
  }
});
