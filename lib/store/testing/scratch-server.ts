import { randomBytes } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import pg from "pg";
import { startEmbedded } from "../../cli/embedded/start";

/** A real PostgreSQL in a temporary folder, which `stop` removes. */
export async function startScratchServer() {
  const dataDir = fs.mkdtempSync(path.join(os.tmpdir(), "grantbook-test-"));
  const { url, stop } = await startEmbedded(dataDir, { isDurable: false });
  return { url, dataDir, stop: () => stop().finally(() => fs.rmSync(dataDir, { recursive: true, force: true })) };
}

/** Runs one statement on a connection of its own, and returns the rows. */
export async function query(url: string, text: string, values?: unknown[]) {
  const client = new pg.Client(url);
  await client.connect();
  return client.query(text, values).then(({ rows }) => rows).finally(() => client.end());
}

/** Makes a database on the server that `serverUrl` names, and returns its URL. */
export async function createDatabase(serverUrl: string, template = "template0") {
  const url = new URL(serverUrl);
  url.pathname = `test_${randomBytes(8).toString("hex")}`;
  await query(serverUrl, `CREATE DATABASE ${url.pathname.slice(1)} TEMPLATE ${template} STRATEGY FILE_COPY`);
  return url.href;
}
