import { expect, test } from "vitest";
import { imported } from "../file/testing/files";
import { Snapshot } from "../snapshot";
import { doubtAbout } from "./formatted";

test.each(["1,200.5", "1.200,5", "1\u00a0200,5", "12,5", "25,000", "−3.25", "3.25-", "(3.25)", "１２００．５", "$1200", "12 %"])("%s is doubted as a number", (text) => {
  expect(doubtAbout(text)).toMatch(/can't read .* as a number/);
});

test.each(["31/01/2024", "1/31/24", "31.01.2024", "2024/01/31", "31 Jan 2024", "Jan 31, 2024", "1/31/2024 9:00"])("%s is doubted as a date", (text) => {
  expect(doubtAbout(text)).toMatch(/can't read .* as a date/);
});

test.each(["1200.5", "-3.25", "0.125", "007", "1.2E+03", "2024-01-31", "2024-01-31 09:00", "555-0142", "+44 20 7946 0000", "1.2.3", "news", "-"])("%s isn't doubted", (text) => {
  expect(doubtAbout(text)).toBeNull();
});

test("a point that may mark thousands, and a spreadsheet's error, are doubted", () => {
  expect([doubtAbout("25.000"), doubtAbout("#DIV/0!")]).toEqual([expect.stringContaining("decimal point"), expect.stringContaining("error")]);
});

test("a table of actors warns once for each such column, and keeps the text", async () => {
  const { notices, file } = await imported(Snapshot.empty, "id;limit;hired;desk\nann;1.200,5;31.01.2024;news\nbo;12,5;01.02.2024;sport\n");
  expect(notices.filter((code) => code === "formatted_value")).toHaveLength(2);
  expect(file.actors.ann.attributes).toEqual({ limit: "1.200,5", hired: "31.01.2024", desk: "news" });
});
