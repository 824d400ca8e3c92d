import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import zlib from "node:zlib";
import { afterAll, describe, expect, test } from "vitest";
import { migrate, readMigrations } from "../migrate";
import { emptyDatabase, freshDatabase } from "../testing/database";
import { readTables } from "./catalog";
import { dump } from "./dump";
import { readBackupFile, writeBackupFile } from "./file";
import { restore } from "./restore";

const folder = fs.mkdtempSync(path.join(os.tmpdir(), "grantbook-backup-"));
afterAll(() => fs.rmSync(folder, { recursive: true }));
const newFile = () => path.join(folder, crypto.randomUUID());

const awkward = {
  name: "9000_awkward",
  sql: `CREATE TABLE "awkward" (id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY, parent bigint REFERENCES awkward, words text[],
        raw json, bytes bytea, at timestamptz, ratio float8, note text, twice bigint GENERATED ALWAYS AS (id * 2) STORED);`,
};
const known = [...readMigrations(), awkward];

async function filled() {
  const database = await freshDatabase();
  await migrate(database, known);
  await database.pool.query(
    `INSERT INTO awkward (parent, words, raw, bytes, at, ratio, note) VALUES (2, $1, $2, $3, '2030-01-01 00:00:00.123456+05', 0.1::float8 + 0.2, $4),
     (NULL, '{}', 'null', '', 'infinity', 'NaN', '')`,
    [["a,b", '"', "NULL", null], '{"b": 1.0,  "a": 12345678901234567890, "z": "\\u0000"}', Buffer.from([0, 255]), "line\nbreak\u2028 😀 \\N"],
  );
  await database.pool.query("INSERT INTO awkward (note) SELECT repeat('é', 500) FROM generate_series(1, 4500)");
  await database.pool.query("INSERT INTO api_keys (id, name, kind, hash, prefix) VALUES ('k', 'billing', 'decide', 'h', 'p')");
  return database;
}

async function backUp(database) {
  const file = newFile();
  await dump(database, (text) => writeBackupFile(file, text), known);
  return file;
}

async function contents({ pool }) {
  const { rows } = await pool.query("SELECT tablename FROM pg_tables WHERE schemaname = 'public' AND tablename <> '_prisma_migrations'");
  const read = async ({ tablename }) => [tablename, (await pool.query(`SELECT t::text FROM "${tablename}" t ORDER BY 1`)).rows];
  return Object.fromEntries(await Promise.all(rows.map(read)));
}

test("a backup covers every table that the migrations make", async () => {
  const database = await freshDatabase();
  expect([...(await readTables(database.pool, known)).keys()].sort()).toEqual(Object.keys(await contents(database)).sort());
});

test("a restore gives back every value exactly, with its sequences, foreign keys and triggers", async () => {
  const [source, target] = [await filled(), await emptyDatabase()];
  const file = await backUp(source);
  expect(fs.statSync(file).mode & 0o777).toBe(0o600);
  await restore(target, readBackupFile(file), { replace: false, known });
  const restored = await contents(target);
  expect(restored).toEqual(await contents(source));
  expect((await target.pool.query("INSERT INTO awkward DEFAULT VALUES RETURNING id")).rows).toEqual([{ id: "4503" }]);
  await expect(target.pool.query("INSERT INTO awkward (parent) VALUES (-1)")).rejects.toThrow(/foreign key/);
  await target.pool.query("DELETE FROM api_keys");
  expect((await contents(target)).key_stamp).not.toEqual(restored.key_stamp);
});

test("a database in use is replaced only when asked, and other people's tables are left alone", async () => {
  const [file, target] = [await backUp(await freshDatabase()), await filled()];
  await target.pool.query("CREATE TABLE theirs AS SELECT 1 AS id");
  await expect(restore(target, readBackupFile(file), { replace: false, known })).rejects.toThrow(/--replace/);
  await restore(target, readBackupFile(file), { replace: true, known });
  expect(await contents(target)).toMatchObject({ api_keys: [], awkward: [], theirs: [{ t: "(1)" }] });
});

test("an older backup is migrated after it is loaded, and a newer one is refused", async () => {
  const [file, target] = [await backUp(await filled()), await emptyDatabase()];
  await expect(restore(target, readBackupFile(file), { replace: false })).rejects.toThrow(/newer release/);
  const later = { name: "9001_later", sql: "UPDATE api_keys SET name = upper(name)" };
  await restore(target, readBackupFile(file), { replace: false, known: [...known, later] });
  expect((await target.pool.query("SELECT name FROM api_keys")).rows).toEqual([{ name: "BILLING" }]);
});

describe("a bad file changes nothing", async () => {
  const target = await filled();
  const before = await contents(target);
  const good = fs.readFileSync(await backUp(await freshDatabase()));
  const text = zlib.gunzipSync(good).toString();

  test.each([
    ["an empty file", "", /isn't a Grantbook backup/],
    ["a policy file", "version: 1\n", /isn't a Grantbook backup/],
    ["a cut gzip stream", good.subarray(0, -6), /damaged/],
    ["a missing end", text.replace(/.*\n$/, ""), /ends early/],
    ["a missing row", text.replace(/^\[.*\n/m, ""), /of its \d+ rows/],
    ["a missing table", text.replace(/^\{"table":"shares".*\n/m, ""), /lacks the tables shares/],
    ["a value of the wrong type", text.replace('["1","0",', '["1","zero",'), /damaged: invalid input/],
    ["an unknown table", text.replace('"table":"shares"', '"table":"pg_authid"'), /"pg_authid" isn't as/],
  ])("%s is refused", async (_, content, complaint) => {
    const file = newFile();
    fs.writeFileSync(file, content);
    await expect(restore(target, readBackupFile(file), { replace: true, known })).rejects.toThrow(complaint);
    expect(await contents(target)).toEqual(before);
  });
});
