import { expect, test } from "vitest";
import { parseJsonBody } from "./body";

const parse = (text: string) => parseJsonBody(Buffer.from(text));
const list = (length: number) => JSON.stringify(Array(length).fill({ a: [1, 2], b: "x,y" }));

test("a batch of 5,000 is read, and a longer one is refused before the rest of the body is looked at", () => {
  expect(parse(`{"checks":${list(5000)}}`)).toHaveProperty("checks.length", 5000);
  expect(() => parse(`{"actor":"ann","checks":${list(5001)} not JSON`)).toThrow("at most 5,000 `checks`");
  expect(() => parse(`{"\\u0072ecords":${list(5001)}}`)).toThrow("at most 5,000 `records`");
});

test("other lists may be longer", () => {
  expect(parse(`{"action":"checks","data":${list(5001)},"context":{"checks":${list(5001)}}}`)).toHaveProperty("data.length", 5001);
});

test("nesting of 64 is read, and 65 refused, but brackets in text don't count", () => {
  expect(parse(`${"[".repeat(64)}"\\"[["${"]".repeat(64)}`)).toBeInstanceOf(Array);
  expect(() => parse("[".repeat(65))).toThrow("at most 64 deep");
});
