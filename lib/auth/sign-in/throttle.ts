import type { Queryable } from "../../store/database";
import { digestOf } from "../secrets";

/** How many tries may fail in one window. */
export const triesAllowed = { email: 10, address: 100 } as const;
export const windowMinutes = 15;

type Counted = keyof typeof triesAllowed;

// A digest, because people type their password into the wrong box.
const idOf = (kind: Counted, value: string): string => digestOf(`${kind}:${value}`);

/**
 * Counts a try before its password is checked, so that tries sent together, or to several replicas, can't slip past.
 * Gives how far over the limit this one is: 0 if it may go ahead.
 */
export async function countTry(pool: Queryable, kind: Counted, value: string): Promise<number> {
  await pool.query("DELETE FROM sign_in_attempts WHERE id IN (SELECT id FROM sign_in_attempts WHERE resets_at <= now() FOR UPDATE SKIP LOCKED)");
  const { rows } = await pool.query<{ count: number }>(
    `INSERT INTO sign_in_attempts AS a (id, count, resets_at) VALUES ($1, 1, now() + make_interval(mins => $2))
     ON CONFLICT (id) DO UPDATE SET count = a.count + 1 RETURNING count`,
    [idOf(kind, value), windowMinutes],
  );
  return Math.max(0, (rows[0]?.count ?? Infinity) - triesAllowed[kind]);
}

export async function forgetTries(connection: Queryable, email: string): Promise<void> {
  await connection.query("DELETE FROM sign_in_attempts WHERE id = $1", [idOf("email", email)]);
}

/** An address keeps its failures, or one known password would buy endless guesses at others. */
export async function refundTry(connection: Queryable, address: string): Promise<void> {
  await connection.query("UPDATE sign_in_attempts SET count = count - 1 WHERE id = $1 AND count > 0", [idOf("address", address)]);
}
