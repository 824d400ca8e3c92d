import { inject } from "vitest";
import { openDatabase, type Database } from "../database";
import { createDatabase } from "./scratch-server";

export type TestDatabase = Database & { url: string };

const opened: { close(): Promise<unknown> }[] = [];

/** Closes `resource` when the test file ends. */
export function closeLater<T extends { close(): Promise<unknown> }>(resource: T): T {
  opened.push(resource);
  return resource;
}

export async function closeAll() {
  for (const resource of opened.splice(0).reverse()) await resource.close();
}

/** Another pool on a test's database, as a second replica would have. */
export function connectTo(url: string): TestDatabase {
  const database = openDatabase(url);
  let closing: Promise<void> | undefined;
  return closeLater({ ...database, url, close: () => (closing ??= database.close()) });
}

export const freshDatabaseUrl = () => createDatabase(inject("postgres").url, inject("postgres").template);

/** A new database with Grantbook's tables. */
export const freshDatabase = async () => connectTo(await freshDatabaseUrl());

/** A new database with no tables. */
export const emptyDatabase = async () => connectTo(await createDatabase(inject("postgres").url));
