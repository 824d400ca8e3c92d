import pg from "pg";
import { beforeAll, expect, test } from "vitest";
import { buildModel } from "../engine/model";
import type { Resource } from "../engine/resource";
import { closeLater, emptyDatabase } from "../store/testing/database";
import { bind } from "./bind";
import { conditionOf } from "./check";
import { compile } from "./compile";
import { numericText } from "./decimal";
import { toSql } from "./sql";
import { isSupplied, jsonMember } from "./sql-json";
import { convert, scalarTypes, type ScalarType } from "./values";

let client: pg.Client;

beforeAll(async () => {
  client = new pg.Client((await emptyDatabase()).url);
  closeLater({ close: () => client.end() });
  await client.connect();
  await client.query("SET timezone = 'Asia/Tokyo'; SET jit = off");
});

const numbers = [
  "0", "-0", "0.00", "7", "100", "1.0", "1.50", "-1.50", "1e2", "1.5E1", "0.000001", "0.0000001", "-1.50e-7", "1e-10", "0.30000000000000004",
  "0.1000000000000000000001", "1.00000000000000000001", "4503599627370496.5", "9007199254740991", "9007199254740991.4", "9007199254740991.5",
  "9007199254740992", "9007199254740993", "-9007199254740993", "18014398509481990", "9223372036854775807", "9223372036854775808",
  "-9223372036854775808", "-9223372036854775809", "1e21", "1e23", "5.684341886080802e-14", "5e-324", "1e-400", "1.7976931348623157e308", "1e400",
];
const texts = [
  ...numbers, "+7", "7.", ".5", "1.e2", "10e-1", "1e1000", ".", "", " 7", "7\n", "0x10", "1_000", "NaN", "Infinity", `${"0".repeat(999)}7`, `${"0".repeat(1000)}7`,
  "true", "TRUE", "east", "0B1F6F0E-8A43-4C55-9D11-3F2A5B7C9E01", "2024-03-10", "2024-03-10T15:59+15:59", "2024-03-10T16:00+16:00", "2024-03-09T01:00-23",
  "2024-03-09t19:00:00.0 -0500", "0000-12-31T23:00-01:00", "0001-01-01T00:00+01:00", "0001-01-01", "9999-12-31T23:00-01:00", "9999-12-31T23:59:59.9999999Z",
];
const members = [...numbers, ...texts.map((text) => JSON.stringify(text)), "null", "true", "[7]", '{"toFixed": 1, "toString": 1}'];
const stored = "unnest($1::jsonb[]) WITH ORDINALITY AS slot(box, id)";
const memberAs = (type: ScalarType) => `CASE WHEN ${isSupplied("box", "'one'", type)} THEN ${jsonMember("box", "'one'", type)} END`;

test.each(scalarTypes)("an embed's %s is the value that a check reads", async (type) => {
  const member = memberAs(type);
  const text = type === "datetime" ? `to_char(${member} AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.US"Z"')` : `(${member})::text`;
  const { rows } = await client.query(`SELECT box, ${text} AS text FROM ${stored} ORDER BY id`, [members.map((json) => `{"one": ${json}}`)]);
  const plain = (value: unknown) => (value === undefined || value === null ? null : type === "integer" || type === "decimal" ? numericText(String(value)).slice(0, 500) : String(value));
  expect(rows.map((row, i) => [members[i], plain(row.text)])).toEqual(rows.map((row, i) => [members[i], plain(convert(type, row.box.one))]));
});

test.each([
  ["string", ['box.one == "1.5"', 'box.one != "1.50"', 'box.one != "east"', 'box.one in ["1", "east"]', 'ends_with(box.one, "0")', 'not contains(box.one, "as")', "length(box.one) == 3", '"1.5" in box.many']],
  ["integer", ["box.one == 100", "box.one != 1", "box.one == 9007199254740993", "100 not in box.many"]],
  ["decimal", ["box.one == 0.1", "box.one > 9007199254740992"]],
  ["datetime", ['box.one == "2024-03-10"', "hour(box.one) >= 0"]],
  ["date", ['box.one != "2024-03-11"']],
] as const)("a list and a check agree on an embed's %s", async (type, scopes) => {
  const { shape } = buildModel({ resources: { slot: { relations: { box: { kind: "embeds_one", attributes: { one: type, many: `${type}[]` } } } } } }).resources.get("slot") as Resource;
  const boxes = members.map((json) => `{"one": ${json}, "many": [${json}]}`);
  for (const scope of [...scopes, "is_nil(box.one)", "not is_nil(box.one)", "not is_nil(box.many)"]) {
    const condition = conditionOf(scope, shape);
    const { text, values } = toSql(bind(condition, { now: 0 }), { shape, firstParameter: 2 });
    const { rows } = await client.query(`SELECT id FROM ${stored} WHERE ${text} ORDER BY id`, [boxes, ...values]);
    expect(rows.map(({ id }) => boxes[id - 1]), scope).toEqual(boxes.filter((box) => compile(condition)({ box: JSON.parse(box) }) === true));
  }
});

test.each([1, 0])("numbers of every size are read as JavaScript reads them, with extra_float_digits = %i", async (digits) => {
  const sample = Array.from({ length: 3000 }, (_, i) => `${BigInt(i + 1) ** 7n % 10n ** BigInt(15 + (i % 6))}e${(i % 60) - 45}`);
  await client.query(`SET extra_float_digits = ${digits}`);
  const { rows } = await client.query(
    `SELECT ${memberAs("decimal")} AS decimal, ${memberAs("string")} AS string FROM ${stored} ORDER BY id`,
    [sample.map((json) => `{"one": ${json}}`)],
  );
  await client.query("RESET extra_float_digits");
  expect(rows.map((row) => [convert("decimal", row.decimal), row.string ?? undefined])).toEqual(sample.map((json) => [convert("decimal", Number(json)), convert("string", Number(json))]));
});
