import { openDatabase, type Database } from "./database";
import { queryPromptly } from "./pool";
import { setupError } from "./setup-error";

/** Opens a database and proves that it answers. The complaint names the server, and never the password. */
export async function connect(url: string): Promise<Database> {
  const database = openDatabase(url);
  try {
    await queryPromptly(database.pool, "SELECT 1");
    return database;
  } catch (error) {
    await database.close();
    const { message, code } = error as NodeJS.ErrnoException;
    const host = URL.parse(url)?.host;
    throw setupError(`Can't use the database${host ? ` at ${host}` : ""}: ${message || code}. Check DATABASE_URL.`);
  }
}
