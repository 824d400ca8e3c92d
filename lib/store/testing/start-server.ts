import type { TestProject } from "vitest/node";
import { openDatabase } from "../database";
import { migrate } from "../migrate";
import { createDatabase, startScratchServer } from "./scratch-server";

declare module "vitest" {
  interface ProvidedContext {
    postgres: { url: string; template: string };
  }
}

/** Starts the run's one PostgreSQL, and migrates a template for tests to copy. */
export default async function setup(project: TestProject) {
  const server = await startScratchServer();
  const templateUrl = await createDatabase(server.url);
  const template = openDatabase(templateUrl);
  await migrate(template).finally(() => template.close()).catch((error) => server.stop().then(() => Promise.reject(error)));
  project.provide("postgres", { url: server.url, template: new URL(templateUrl).pathname.slice(1) });
  return server.stop;
}
