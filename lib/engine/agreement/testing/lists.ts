import { execFile } from "node:child_process";
import path from "node:path";
import { promisify } from "node:util";
import { PrismaPg } from "@prisma/adapter-pg";
import pg from "pg";
import type { PrismaFilter } from "../../../expr/prisma";
import type { Sql } from "../../../expr/sql";
import { closeLater, emptyDatabase } from "../../../store/testing/database";
import { tables, tableSql } from "./world";

async function generateClient() {
  const prisma = path.resolve("node_modules/prisma/build/index.js");
  const env = { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: "1" };
  await promisify(execFile)(process.execPath, [prisma, "generate", "--schema", path.join(import.meta.dirname, "schema.prisma")], { env });
  return import(path.join(import.meta.dirname, "generated/client.ts"));
}

/** The world's rows in PostgreSQL, listed as a service would list them: by SQL, and through a Prisma client. */
export async function openLists() {
  const [database, { PrismaClient }] = await Promise.all([emptyDatabase(), generateClient()]);
  await database.pool.query(tableSql);
  for (const [name, rows] of Object.entries(tables)) {
    await database.pool.query(`INSERT INTO ${name} SELECT * FROM json_populate_recordset(NULL::${name}, $1)`, [JSON.stringify(rows)]);
  }
  await database.pool.query(`ALTER TABLE r1 RENAME owner TO "Owner id"; ANALYZE`);

  const client = new pg.Client({ connectionString: database.url, options: "-c timezone=Pacific/Auckland -c jit=off" });
  await client.connect();
  const prisma = new PrismaClient({ adapter: new PrismaPg(database.pool) });
  closeLater({ close: () => Promise.all([client.end(), prisma.$disconnect()]) });
  const ids = (rows: { id: number }[]) => rows.map(({ id }) => id);
  const overTheWire = <T>(value: T): T => JSON.parse(JSON.stringify(value));

  return {
    client,
    bySql: async ({ text, values }: Sql) => ids((await client.query(`SELECT id FROM r1 WHERE ${text} ORDER BY id`, overTheWire(values))).rows),
    /** Null where Prisma can't express the filter, or refuses a number as too big for an `Int`. */
    async byPrisma(filter: PrismaFilter) {
      if ("unsupported" in filter) return null;
      const where = { AND: [{ id: { gte: 0 } }, overTheWire(filter.where)] };
      return prisma.doc.findMany({ where, select: { id: true }, orderBy: { id: "asc" } }).then(ids, (error: Error) => {
        // Past 2^53 a number travels as text, which only a `BigInt` field takes.
        if (!/ is out of range for type integer|"\d{16,}"[^]*Expected Int\b.*provided (String|\(.*String)/.test(error.message)) throw error;
        return null;
      }) as Promise<number[] | null>;
    },
  };
}
