import { closeLater, freshDatabaseUrl } from "../../store/testing/database";
import { readConfig, type Environment } from "../config";
import { createRuntime } from "../runtime";

export const adminKey = "an-admin-key-for-tests-0123456789abcdef";

/** A runtime on a new database, with an empty policy. For a replica, pass another runtime's database as DATABASE_URL. */
export async function testRuntime(env: Environment = {}) {
  const DATABASE_URL = env.DATABASE_URL ?? (await freshDatabaseUrl());
  return closeLater(await createRuntime(readConfig({ GRANTBOOK_ADMIN_KEY: adminKey, GRANTBOOK_LOG_LEVEL: "error", ...env, DATABASE_URL })));
}
