import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterAll, expect, test } from "vitest";
import { systemPrograms } from "./system-programs";

const parent = fs.mkdtempSync(path.join(os.tmpdir(), "grantbook-test-"));
afterAll(() => fs.rmSync(parent, { recursive: true }));

function installation(version: string, { names = ["postgres", "initdb", "pg_ctl"], status = 0 } = {}) {
  const folder = fs.mkdtempSync(path.join(parent, "bin-"));
  for (const name of names) fs.writeFileSync(path.join(folder, name), `#!/bin/sh\necho "postgres (PostgreSQL) ${version}"\nexit ${status}\n`, { mode: 0o755 });
  return folder;
}

test("the first whole PostgreSQL 17 that runs is chosen", () => {
  const [first, second] = [installation("17.4 (Debian 17.4-1)"), installation("17.10")];
  const unfit = [
    "",
    path.join(parent, "absent"),
    path.relative(".", second),
    installation("15.17"),
    installation("18.1"),
    installation("17beta1"),
    installation("17.4", { names: ["initdb", "pg_ctl"] }),
    installation("17.4", { names: ["postgres"] }),
    installation("17.4", { status: 127 }),
  ];
  expect(systemPrograms(undefined, unfit)).toBeUndefined();
  expect(systemPrograms(undefined, [...unfit, first, second])).toBe(first);
});
