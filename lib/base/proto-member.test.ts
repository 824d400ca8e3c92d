import { expect, test } from "vitest";
import { escapeProto, unescapeProto } from "./proto-member";

test("a member named __proto__ comes through a transport that drops it, at any depth", () => {
  const text = '{"rows":[{"a":1,"__proto__":{"__proto__":null}},"__proto__"]}';
  const received: unknown = JSON.parse(JSON.stringify(escapeProto(JSON.parse(text))), (name, value: unknown) => (name === "__proto__" ? undefined : value));
  expect(JSON.stringify(unescapeProto(received))).toBe(text);
});

test("anything else is passed on as it is", () => {
  const value = { at: new Date(), list: [Number.NaN, undefined, { a: null }] };
  expect(escapeProto(value)).toBe(value);
});
