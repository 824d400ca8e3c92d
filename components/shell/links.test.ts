import { expect, test } from "vitest";
import { idFrom, links } from "./links";

test.each(["editor", "roles/owner", "50% off?", "a#b", "é", ".", "..", "~.", "~~..", "...", "~"])("the id %s comes back from its page's address", (id) => {
  const [, list, segment = "", ...rest] = new URL(links.role(id), "http://localhost").pathname.split("/");
  expect([list, idFrom(segment), rest]).toEqual(["roles", id, []]);
});

test("an id that Next has already decoded is taken as it is", () => {
  expect(idFrom("50% off?")).toBe("50% off?");
});
