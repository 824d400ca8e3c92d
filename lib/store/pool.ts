import pg from "pg";

/** A pool, or one connection inside a transaction. */
export type Queryable = Pick<pg.PoolClient, "query">;

/** A `snapshot` transaction reads one moment, and can't write. */
export type TransactionMode = "write" | "snapshot";

/** For statements that a healthy server answers at once. */
const promptLimitMs = 2000;

const beginnings: Record<TransactionMode, string> = {
  // Otherwise a replica that is cut off in mid-write would keep every other from writing, until TCP gave up on it hours later.
  write: "BEGIN ISOLATION LEVEL READ COMMITTED; SET LOCAL idle_in_transaction_session_timeout = '5min'",
  snapshot: "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY",
};

export function openPool(options: pg.PoolConfig): pg.Pool {
  // A broken connection fails the query that uses it. Without these listeners it would also end the process.
  return new pg.Pool(options).on("error", () => undefined).on("connect", (connection) => connection.on("error", () => undefined));
}

/** Timers run before sockets are read, so the verdict waits a turn: a pause in this process mustn't pass for a silent database. */
function promptly<T>(answer: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => setImmediate(reject, new Error("Query read timeout")), promptLimitMs);
    answer.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/** Runs a trivial query, and gives up the connection if it isn't answered within seconds. */
export async function queryPromptly<Row extends pg.QueryResultRow>(pool: pg.Pool, text: string): Promise<Row[]> {
  const connection = await pool.connect();
  try {
    const { rows } = await promptly(connection.query<Row>(text));
    connection.release();
    return rows;
  } catch (error) {
    connection.release(true);
    throw error;
  }
}

/** After a failover the idle connections look open, and each would hang the next query that took it. */
export function dropIdleConnections(pool: pg.Pool): void {
  for (let idle = pool.idleCount; idle > 0; idle--) pool.connect().then((connection) => connection.release(true), () => undefined);
}

/** Commits if `body` returns, and rolls back if it throws. */
export async function inTransaction<T>(pool: pg.Pool, mode: TransactionMode, body: (connection: Queryable) => Promise<T>): Promise<T> {
  const connection = await pool.connect();
  let isSound = false;
  try {
    await promptly(connection.query(beginnings[mode]));
    try {
      const result = await body(connection);
      await connection.query("COMMIT");
      isSound = true;
      return result;
    } catch (error) {
      isSound = await promptly(connection.query("ROLLBACK")).then(() => true, () => false);
      throw error;
    }
  } finally {
    connection.release(!isSound);
  }
}
