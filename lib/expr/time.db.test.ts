import { expect, test } from "vitest";
import { emptyDatabase } from "../store/testing/database";
import { isZone } from "./time";

const { pool } = await emptyDatabase();

test.each([
  "+02:00", "UTC+2", "CET", "IST", "EST5EDT", "SystemV/EST5EDT", "systemv/ast4", "US/Pacific-New", "Canada/East-Saskatchewan", "Etc/Unknown", "Asia/\u212Aolkata",
])("%s, which PostgreSQL lacks or reads in its own way, isn't a zone", (name) => {
  expect(isZone("Asia/Kolkata")).toBe(true);
  expect(isZone(name)).toBe(false);
});

test.each(["UTC", "utc", "europe/oslo", "Etc/GMT+2", "America/Argentina/Buenos_Aires", "America/Port-au-Prince"])("%s is a zone to PostgreSQL too", async (name) => {
  const { rowCount } = await pool.query("SELECT FROM pg_timezone_names WHERE lower(name) = lower($1)", [name]);
  expect([isZone(name), rowCount]).toEqual([true, 1]);
});
