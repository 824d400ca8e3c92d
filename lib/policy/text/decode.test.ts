import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { finish } from "../../base/work";
import { decode } from "./decode";

const text = "name\nZoë’s “café” €5\n";
const decoded = (bytes: Uint8Array, declared?: string) => finish(decode(bytes, declared));

test.each(["utf-8", "utf-16le", "utf-16be", "utf-32le", "utf-32be"] as const)("%s with a byte-order mark is read, whatever was declared", (encoding) => {
  expect(decoded(iconv.encode(text, encoding, { addBOM: true }), "latin1")).toEqual({ text, notice: null });
});

test.each(["utf-8", "utf-16le", "utf-16be"] as const)("%s is read without a mark", (encoding) => {
  expect(decoded(iconv.encode(text, encoding))).toEqual({ text, notice: null });
});

test("Windows-1252 is assumed aloud", () => {
  expect(decoded(iconv.encode(text, "windows-1252"))).toEqual({ text, notice: expect.stringContaining("Windows-1252, which gives `Zoë’s`") });
});

test("another script's code page has to be named", () => {
  const bytes = iconv.encode("name\nДмитрий", "windows-1251");
  expect(() => decoded(bytes)).toThrow(/line 2.*name its encoding/);
  expect(decoded(bytes, "windows-1251").text).toBe("name\nДмитрий");
});

test("damaged UTF-8 isn't mistaken for a code page", () => {
  expect(() => decoded(Buffer.concat([Buffer.from("Zoë\n"), Buffer.from([0xff])]))).toThrow(/neither UTF-8/);
});

test("every kind of line end becomes one, even across chunks", () => {
  for (const end of ["\r\n", "\r", "\r\r\n"]) {
    for (const padding of [32_765, 32_766, 32_767]) expect(decoded(Buffer.from(`${"x".repeat(padding)}${end}é${end}`)).text.slice(padding)).toBe("\né\n");
  }
});

test("a workbook is named as one", () => {
  expect(() => decoded(Buffer.from("PK\x03\x04…"))).toThrow(/Save the sheet as CSV/);
});
