import { PrismaPg } from "@prisma/adapter-pg";
import pg from "pg";
import { PrismaClient } from "./generated/client";

/** A pool, or one connection inside a transaction. */
export type Queryable = Pick<pg.PoolClient, "query">;

/**
 * One pool, reached two ways: Prisma for everyday rows, and plain SQL for the bulk reads and writes of the policy.
 * Nothing keeps state on a connection between transactions, so PgBouncer's transaction mode works.
 */
export interface Database {
  pool: pg.Pool;
  prisma: PrismaClient;
  /** Commits if `body` returns, and rolls back if it throws. A `snapshot` transaction reads one moment, and can't write. */
  transaction<T>(body: (connection: Queryable) => Promise<T>, mode?: "write" | "snapshot"): Promise<T>;
  close(): Promise<void>;
}

const beginnings = { write: "BEGIN ISOLATION LEVEL READ COMMITTED", snapshot: "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY" };

export function openDatabase(url: string): Database {
  const pool = new pg.Pool({ connectionString: url, max: 16, connectionTimeoutMillis: 3000, keepAlive: true });
  // A broken connection fails the query that uses it. Without these listeners it would also end the process.
  pool.on("error", () => undefined);
  pool.on("connect", (connection) => connection.on("error", () => undefined));
  const prisma = new PrismaClient({ adapter: new PrismaPg(pool) });

  return {
    pool,
    prisma,
    async transaction(body, mode = "write") {
      const connection = await pool.connect();
      let broken = false;
      try {
        await connection.query(beginnings[mode]);
        const result = await body(connection);
        await connection.query("COMMIT");
        return result;
      } catch (error) {
        await connection.query("ROLLBACK").catch(() => (broken = true));
        throw error;
      } finally {
        connection.release(broken);
      }
    },
    async close() {
      await prisma.$disconnect();
      await pool.end();
    },
  };
}
