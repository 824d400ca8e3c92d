import { readConfig } from "../api/config";
import { connect } from "../store/connect";
import type { Database } from "../store/database";
import { setupError } from "../store/setup-error";
import { hasCluster } from "./embedded/cluster";
import { borrowEmbedded } from "./embedded/start";

/** Runs `body` on the database that `grantbook serve` would use, whether or not a server is running. It doesn't migrate. */
export async function withDatabase<T>(body: (database: Database) => Promise<T>, { mayCreate = false } = {}): Promise<T> {
  const { databaseUrl, dataDir } = readConfig();
  if (!databaseUrl && !mayCreate && !hasCluster(dataDir)) {
    throw setupError(`There is no database in ${dataDir}. Set GRANTBOOK_DATA_DIR or DATABASE_URL as they are set for the server.`);
  }
  const { url, stop } = databaseUrl ? { url: databaseUrl, stop: undefined } : await borrowEmbedded(dataDir);
  try {
    const database = await connect(url);
    return await body(database).finally(() => database.close());
  } finally {
    await stop?.();
  }
}
