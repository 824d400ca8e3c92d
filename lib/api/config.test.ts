import { expect, test } from "vitest";
import { readConfig } from "./config";

test("with nothing set, it serves the sample from the embedded database on loopback", () => {
  expect(readConfig({ PORT: "", DATABASE_URL: "" })).toMatchObject({ url: "http://127.0.0.1:3000", databaseUrl: null, sample: true, adminKey: null });
});

test("the sample stays out of another database unless it is asked for", () => {
  expect(readConfig({ DATABASE_URL: "postgresql://db/app" }).sample).toBe(false);
  expect(readConfig({ DATABASE_URL: "postgresql://db/app", GRANTBOOK_SAMPLE: "1" }).sample).toBe(true);
});

test.each([
  [{ HOST: "0.0.0.0", PORT: "8080" }, "http://127.0.0.1:8080"],
  [{ HOST: "::1" }, "http://[::1]:3000"],
  [{ GRANTBOOK_URL: "https://Access.example.com:443/" }, "https://access.example.com"],
])("the public address for %j is %s", (env, url) => expect(readConfig(env).url).toBe(url));

test.each([
  ["PORT", "80a"],
  ["PORT", "65536"],
  ["HOST", "localhost:3000"],
  ["GRANTBOOK_URL", "example.com"],
  ["GRANTBOOK_URL", "https://example.com/grantbook"],
  ["GRANTBOOK_SAMPLE", "yes\nno"],
  ["GRANTBOOK_ADMIN_EMAIL", "admin"],
  ["GRANTBOOK_LOG_LEVEL", "loud"],
])("%s=%j is refused in one line that quotes it", (name, value) => {
  expect(() => readConfig({ [name]: value })).toThrow(new RegExp(`^${name} must be .+\\.$`));
  expect(() => readConfig({ [name]: value })).toThrow(JSON.stringify(value));
});

test.each([
  ["GRANTBOOK_ADMIN_KEY", "hunter2"],
  ["DATABASE_URL", "mysql://root:hunter2@db/app"],
  ["GRANTBOOK_URL", "https://root:hunter2@example.com"],
])("a bad %s is refused without echoing its secret", (name, value) => {
  expect(() => readConfig({ [name]: value })).toThrow(new RegExp(`^${name} must be (?!.*hunter2)`));
});
