import { expect, test } from "vitest";
import { emailAddress } from "./fields";

test("an email's character is lowered only if it is that letter's own capital", () => {
  const cased = Array.from({ length: 0x20000 }, (_, code) => String.fromCodePoint(code)).filter((character) => character.toLowerCase() !== character);
  const strangers = cased.filter((character) => !/\p{Lt}/u.test(character) && character.toLowerCase().toUpperCase() !== character);
  expect(strangers).toContain("\u212A");
  expect(cased.filter((character) => emailAddress.parse(`${character}@example.com`).startsWith(character))).toEqual(strangers);
});
