import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import type { Database, Queryable } from "./database";
import { packageRoot } from "./package-root";
import { setupError } from "./setup-error";

export interface Migration {
  name: string;
  sql: string;
}

/** The advisory lock that Prisma Migrate takes, so that its commands and a starting server wait for each other. */
const migrationLock = 72707369;

const createLedger = `CREATE TABLE IF NOT EXISTS "_prisma_migrations" (
  "id" VARCHAR(36) PRIMARY KEY NOT NULL, "checksum" VARCHAR(64) NOT NULL, "finished_at" TIMESTAMPTZ,
  "migration_name" VARCHAR(255) NOT NULL, "logs" TEXT, "rolled_back_at" TIMESTAMPTZ,
  "started_at" TIMESTAMPTZ NOT NULL DEFAULT now(), "applied_steps_count" INTEGER NOT NULL DEFAULT 0)`;

const checksumOf = (migration: Migration): string => createHash("sha256").update(migration.sql).digest("hex");

/** This release's migrations, oldest first. */
export function readMigrations(): Migration[] {
  const folder = path.join(/* turbopackIgnore: true */ packageRoot(), "prisma", "migrations");
  const names = readdirSync(/* turbopackIgnore: true */ folder).filter((name) => /^\d/.test(name));
  const read = (name: string): string => readFileSync(path.join(/* turbopackIgnore: true */ folder, name, "migration.sql"), "utf8");
  return names.sort().map((name) => ({ name, sql: read(name).replaceAll("\r\n", "\n") }));
}

/** Applies what the database lacks, all or nothing, and returns the names. Of replicas that start together, one does the work. */
export function migrate(database: Database, migrations = readMigrations()): Promise<string[]> {
  return database.transaction((connection) => migrateWithin(connection, migrations));
}

export async function lockMigrations(connection: Queryable): Promise<void> {
  await connection.query("SELECT pg_advisory_xact_lock($1)", [migrationLock]);
}

export async function migrateWithin(connection: Queryable, migrations: readonly Migration[]): Promise<string[]> {
  await lockMigrations(connection);
  await requireSuitableServer(connection);
  const applied = await appliedMigrations(connection, migrations);
  if (applied.length === 0) await connection.query(createLedger);
  const pending = migrations.filter((migration) => !applied.includes(migration));
  for (const migration of pending) {
    await connection.query(migration.sql).catch((error: Error) => {
      throw setupError(`Migration ${migration.name} failed, and the database is unchanged: ${error.message}.`);
    });
    await connection.query(
      `INSERT INTO "_prisma_migrations" (id, checksum, migration_name, finished_at, applied_steps_count)
       VALUES (gen_random_uuid(), $1, $2, clock_timestamp(), 1)`,
      [checksumOf(migration), migration.name],
    );
  }
  return pending.map(({ name }) => name);
}

async function requireSuitableServer(connection: Queryable): Promise<void> {
  const { rows } = await connection.query<{ major: number; encoding: string }>(
    "SELECT current_setting('server_version_num')::int / 10000 AS major, current_setting('server_encoding') AS encoding",
  );
  for (const { major, encoding } of rows) {
    if (major < 15) throw setupError(`The database runs PostgreSQL ${major}, and Grantbook needs 15 or later.`);
    if (encoding !== "UTF8") throw setupError(`The database's encoding is ${encoding}. Create it with ENCODING 'UTF8'.`);
  }
}

/** Those of `known` that the database has had. It is refused if it has had any other. */
export async function appliedMigrations(connection: Queryable, known: readonly Migration[]): Promise<Migration[]> {
  const ledger = await connection.query("SELECT FROM pg_tables WHERE schemaname = current_schema() AND tablename = '_prisma_migrations'");
  if (ledger.rowCount === 0) return [];
  const { rows } = await connection.query<{ name: string; checksum: string; finished: boolean }>(
    `SELECT migration_name AS name, checksum, finished_at IS NOT NULL AS finished FROM "_prisma_migrations" WHERE rolled_back_at IS NULL`,
  );
  for (const { name, checksum, finished } of rows) {
    const migration = known.find((candidate) => candidate.name === name);
    if (!migration) throw setupError(`The database is from a newer release: this one doesn't know migration ${name}. Upgrade Grantbook.`);
    if (!finished) throw setupError(`Migration ${name} was left unfinished by another tool. Settle it with \`prisma migrate resolve\`.`);
    if (checksum !== checksumOf(migration)) throw setupError(`Migration ${name} has been edited since it was applied to this database.`);
  }
  return known.filter(({ name }) => rows.some((row) => row.name === name));
}
