import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterAll, expect, test } from "vitest";

const folder = fs.mkdtempSync(path.join(os.tmpdir(), "grantbook-outcome-"));
afterAll(() => fs.rmSync(folder, { recursive: true }));

function fileWith(name: string, text: string): string {
  fs.writeFileSync(path.join(folder, name), text);
  return path.join(folder, name);
}

/** Runs the command as `grantbook … | head` does once `head` has gone. */
async function unread(...words: string[]) {
  const child = spawn(process.execPath, ["--import", "tsx", "lib/cli/grantbook.ts", ...words], { stdio: ["ignore", "pipe", "pipe"] });
  child.stdout.destroy();
  const [[code], printed] = await Promise.all([once(child, "close"), child.stderr.toArray()]);
  return { code, errors: printed.join("") };
}

test("a change is made though nobody reads its plan", { timeout: 60_000 }, async () => {
  const policy = fileWith("changed.yaml", "version: 1\n");
  expect(await unread("import", fileWith("actors.csv", "id\nann\n"), "--policy", policy, "--yes")).toEqual({ code: 0, errors: "" });
  expect(fs.readFileSync(policy, "utf8")).toContain("ann");
});

test("when nobody reads the answer, an export ends quietly and a denial still exits with 1", { timeout: 60_000 }, async () => {
  const policy = fileWith("large.json", JSON.stringify({ version: 1, actors: Object.fromEntries(Array.from({ length: 5000 }, (_, i) => [`actor-${i}`, { name: "x".repeat(40) }])) }));
  expect(await unread("export", "--policy", policy)).toEqual({ code: 0, errors: "" });
  expect(await unread("check", "ann", "post", "read", "--policy", policy)).toEqual({ code: 1, errors: "" });
});
