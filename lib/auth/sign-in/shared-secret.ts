import type { Queryable } from "../../store/database";
import { newToken } from "../secrets";

/** What signs the cookies of a sign-in that is under way. The first replica to need it makes it, and the rest read it. */
export async function sharedSecret(pool: Queryable): Promise<string> {
  for (;;) {
    const [row] = (await pool.query<{ value: string }>("SELECT value FROM settings WHERE name = 'sign-in-secret'")).rows;
    if (row) return row.value;
    await pool.query("INSERT INTO settings (name, value) VALUES ('sign-in-secret', $1) ON CONFLICT DO NOTHING", [JSON.stringify(newToken())]);
  }
}
