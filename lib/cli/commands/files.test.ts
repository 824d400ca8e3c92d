import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterAll, expect, test, vi } from "vitest";
import { inChunks } from "../../policy/text/chunks";
import { loadPolicy, readText, writeFile } from "./files";

const folder = fs.mkdtempSync(path.join(os.tmpdir(), "grantbook-files-"));
afterAll(() => fs.rmSync(folder, { recursive: true }));

test("a file is written into a folder that doesn't exist yet", async () => {
  const file = path.join(folder, "src/generated/grantbook.ts");
  await writeFile(file, inChunks(["export {};"]));
  expect(fs.readFileSync(file, "utf8")).toBe("export {};");
});

test("a path that leads through a file is refused with a sentence", async () => {
  fs.writeFileSync(path.join(folder, "plain"), "");
  await expect(writeFile(path.join(folder, "plain/policy.yaml"), inChunks(["x"]))).rejects.toThrow(/^Can't write .*: part of its path isn't a folder\.$/);
});

test.each([loadPolicy, readText])("$name says so when it assumes an encoding", async (read) => {
  const file = path.join(folder, "western.yaml");
  fs.writeFileSync(file, "version: 1\nactors: {zoë: {}}\n", "latin1");
  const printed = vi.spyOn(console, "error").mockImplementation(() => undefined);
  await read(file);
  expect(printed.mock.calls).toEqual([[expect.stringMatching(/western\.yaml: warning: .*Windows-1252, which gives `\{zoë:`/)]]);
  printed.mockRestore();
});
