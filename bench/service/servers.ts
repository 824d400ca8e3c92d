import { execFileSync } from "node:child_process";
import { startServer, type Server } from "../../e2e/testing/server";
import { createDatabase } from "../../lib/store/testing/scratch-server";

export type Service = Server & { databaseUrl: string };

/** Starts servers on one PostgreSQL, and stops whichever are left. */
export class Servers {
  readonly #postgres: string;
  readonly #started: Server[] = [];

  constructor(postgres: string) {
    this.#postgres = postgres;
  }

  /** On a new database, unless one is given. */
  async start({ databaseUrl = "", sample = false } = {}): Promise<Service> {
    const url = databaseUrl || (await createDatabase(this.#postgres));
    const server = await startServer({ DATABASE_URL: url, GRANTBOOK_SAMPLE: sample ? "1" : "0", GRANTBOOK_LOG_LEVEL: "warn" });
    this.#started.push(server);
    return { ...server, databaseUrl: url };
  }

  async with(policy: object): Promise<Service> {
    const server = await this.start();
    await server.api.ok("PUT", "/api/policy", policy);
    return server;
  }

  async stopAll(): Promise<void> {
    await Promise.all(this.#started.splice(0).map((server) => server.stop()));
  }
}

/** Resident memory. */
export const megabytesOf = ({ pid }: Server): number => Number(execFileSync("ps", ["-o", "rss=", "-p", String(pid)], { encoding: "utf8" })) / 1024;
