import { PrismaPg } from "@prisma/adapter-pg";
import type pg from "pg";
import { PrismaClient } from "./generated/client";
import { inTransaction, openPool, type Queryable, type TransactionMode } from "./pool";

export type { Queryable };

/**
 * One pool, reached two ways: Prisma for everyday rows, and plain SQL for the bulk reads and writes of the policy.
 * Nothing keeps state on a connection between transactions, so PgBouncer's transaction mode works.
 */
export interface Database {
  pool: pg.Pool;
  prisma: PrismaClient;
  /** Commits if `body` returns, and rolls back if it throws. */
  transaction<T>(body: (connection: Queryable) => Promise<T>, mode?: TransactionMode): Promise<T>;
  close(): Promise<void>;
}

/** `queryLimitMs` bounds the wait for each statement. Migrations and backups have no such bound. */
export function openDatabase(url: string, queryLimitMs?: number): Database {
  const pool = openPool({ connectionString: url, max: 16, connectionTimeoutMillis: 3000, query_timeout: queryLimitMs, keepAlive: true });
  const prisma = new PrismaClient({ adapter: new PrismaPg(pool) });

  return {
    pool,
    prisma,
    transaction: (body, mode = "write") => inTransaction(pool, mode, body),
    async close() {
      await prisma.$disconnect();
      await pool.end();
    },
  };
}
