import { execSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { readPostmaster } from "../../lib/cli/embedded/cluster";
import { query } from "../../lib/store/testing/scratch-server";
import { isListening } from "../testing/network";
import { expect, test } from "../testing/processes";
import { newDatabase } from "../testing/server";
import { signIn } from "../testing/sign-in";

const noCredentials = { GRANTBOOK_ADMIN_EMAIL: "", GRANTBOOK_ADMIN_PASSWORD: "", GRANTBOOK_ADMIN_KEY: "" };

test("a first start prints a sign-in and a curl line that work, Ctrl-C stops everything, and the next start prints neither", async ({ run, request }) => {
  const dataDir = path.join(run.folder(), "my data");
  const env = { ...noCredentials, GRANTBOOK_DATA_DIR: dataDir };
  const first = await run.serve(env, ["npm", "start"]);
  const shown = (label: string) => String(new RegExp(`^ +${label} +(\\S+)$`, "m").exec(first.printed.stdout)?.[1]);
  const person = { email: shown("Email"), password: shown("Password") };
  const curl = String(/^ +(curl .*)$/m.exec(first.printed.stdout)?.[1]);
  await signIn(request, first.url, person);
  expect(JSON.parse(execSync(curl, { encoding: "utf8" }))).toMatchObject({ allowed: true });
  expect(fs.statSync(dataDir).mode & 0o777).toBe(0o700);

  const databasePort = Number(readPostmaster(dataDir)?.port);
  await expect(query(`postgres://grantbook:password@127.0.0.1:${databasePort}/postgres`, "SELECT 1")).rejects.toThrow(/authentication failed/);
  await first.stop("SIGINT");
  expect([await isListening(databasePort), await isListening(Number(new URL(first.url).port))]).toEqual([false, false]);

  const second = await run.serve(env, ["npm", "start"]);
  expect(JSON.parse(execSync(curl.replace(first.url, second.url), { encoding: "utf8" }))).toMatchObject({ allowed: true, revision: 1 });
  expect(second.printed.stdout).not.toMatch(/Password|curl|Building|Installing/);
  for (const secret of [person.password, shown("Key")]) expect(first.printed.stderr + second.printed.stderr).not.toContain(secret);

  // A supervisor signals npm alone, not its group.
  process.kill(second.pid, "SIGTERM");
  await second.exited;
  expect(readPostmaster(dataDir)).toBeNull();
});

test("each mistake in the set-up gets one line", async ({ run }) => {
  const DATABASE_URL = await newDatabase();
  const server = await run.serve({ DATABASE_URL });
  const { port } = new URL(server.url);
  await server.stop();
  await query(DATABASE_URL, "INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at) VALUES ('x', 'x', '9999_future', now())");
  const takenPort = new URL(DATABASE_URL).port;
  const cases = [
    [{ DATABASE_URL, PORT: takenPort }, `Port ${takenPort} is already in use`],
    [{ DATABASE_URL, PORT: "http" }, "PORT must be a port number"],
    [{ DATABASE_URL: `postgres://ann:hunter2@127.0.0.1:${port}/app` }, `Can't use the database at 127.0.0.1:${port}`],
    [{ GRANTBOOK_DATA_DIR: import.meta.filename }, "GRANTBOOK_DATA_DIR must be a folder"],
    [{ DATABASE_URL }, "The database is from a newer release"],
  ] as const;
  for (const [env, complaint] of cases) {
    const { code, stderr } = await run.command(["serve"], { PORT: "0", ...env });
    expect({ code, lines: stderr.trim().split("\n") }).toEqual({ code: 1, lines: [expect.stringContaining(complaint)] });
    expect(stderr).not.toContain("hunter2");
  }
});
