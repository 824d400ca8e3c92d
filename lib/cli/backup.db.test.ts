import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterAll, expect, test, vi } from "vitest";
import { freshDatabaseUrl } from "../store/testing/database";
import { backUp, restoreFrom } from "./backup";

const folder = fs.mkdtempSync(path.join(os.tmpdir(), "grantbook-backup-"));
afterAll(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
  fs.rmSync(folder, { recursive: true });
});

test("under `npm run grantbook`, a backup's path is meant from where it was typed", async () => {
  vi.stubEnv("DATABASE_URL", await freshDatabaseUrl());
  vi.stubEnv("npm_lifecycle_event", "grantbook");
  vi.stubEnv("INIT_CWD", folder);
  const printed = vi.spyOn(console, "log").mockImplementation(() => undefined);
  fs.mkdirSync(path.join(folder, "saved"));

  await backUp("saved/nightly.jsonl.gz", false);
  await expect(backUp("saved/nightly.jsonl.gz", false)).rejects.toThrow(/^saved\/nightly\.jsonl\.gz already exists/);
  await restoreFrom("saved/nightly.jsonl.gz", true);
  expect(printed).toHaveBeenLastCalledWith(expect.stringMatching(/^Restored .* from saved\/nightly\.jsonl\.gz$/));

  await backUp(undefined, false);
  expect(fs.readdirSync(folder).sort()).toEqual([expect.stringMatching(/^grantbook-.*\.jsonl\.gz$/), "saved"]);
});
