import { expect, test } from "vitest";
import { breathe } from "../base/work";
import { sharedRead } from "./shared-read";

function reads() {
  const begun: { resolve(value: string): void; reject(error: Error): void }[] = [];
  return { begun, read: sharedRead(() => new Promise<string>((resolve, reject) => begun.push({ resolve, reject }))) };
}

test("callers who arrive during a read share the next one, never that one", async () => {
  const { begun, read } = reads();
  const first = read();
  await breathe();
  const later = [read(), read()];
  begun[0].resolve("old");
  await expect.poll(() => begun.length).toBe(2);
  begun[1].resolve("new");
  expect(await Promise.all([first, ...later])).toEqual(["old", "new", "new"]);
  expect(begun).toHaveLength(2);
});

test("a failed read fails only those who waited for it", async () => {
  const { begun, read } = reads();
  const first = read();
  await breathe();
  const second = read();
  begun[0].reject(new Error("down"));
  await expect(first).rejects.toThrow("down");
  await expect.poll(() => begun.length).toBe(2);
  begun[1].resolve("up");
  expect(await second).toBe("up");
});
