import { expect, test } from "vitest";
import { readConfig } from "./config";
import { createLog } from "./log";

test("a line is one JSON object, with no secret from the configuration or from a driver's error", () => {
  const lines = [];
  const log = createLog("info", { write: (line) => lines.push(line) });
  const config = readConfig({ DATABASE_URL: "postgres://a:hunter2@db/app", GRANTBOOK_ADMIN_PASSWORD: "hunter2" });
  const err = Object.assign(new Error("two\nlines"), { code: "57P01", client: { connectionParameters: { password: "hunter2" } } });
  log.error({ config, err, headers: { authorization: "Bearer hunter2" } }, "failed");
  expect(lines.join("")).toMatch(/^[^\n]+\n$/);
  expect(lines[0]).not.toContain("hunter2");
  expect(JSON.parse(lines[0])).toMatchObject({ level: "error", msg: "failed", err: { code: "57P01", message: "two\nlines" } });
});
