import type { Database, Queryable } from "../../store/database";
import { lockEvents } from "../events/chain";
import { createUser } from "./manage";
import { generatePassword, hashPassword } from "./password-hash";

export interface FirstAdmin {
  email: string;
  /** To be printed, once. Null when it came from the variable. */
  password: string | null;
}

export const hasUsers = async (connection: Queryable): Promise<boolean> => (await connection.query("SELECT FROM users LIMIT 1")).rowCount === 1;

/** Makes an admin if there is no user yet. Of replicas that start together, exactly one gets an answer other than null. */
export async function ensureFirstAdmin(
  database: Database,
  { adminEmail, adminPassword }: { adminEmail: string | null; adminPassword: string | null },
): Promise<FirstAdmin | null> {
  if (await hasUsers(database.pool)) return null;
  const password = adminPassword ?? generatePassword();
  const passwordHash = await hashPassword(password);
  return database.transaction(async (connection) => {
    await lockEvents(connection);
    if (await hasUsers(connection)) return null;
    const { email } = await createUser(connection, "grantbook", { email: adminEmail ?? "admin@grantbook.local", role: "admin" }, { passwordHash });
    return { email, password: adminPassword === null ? password : null };
  });
}
