import { expect, test } from "vitest";
import { policyFrom, refusals } from "../file/testing/files";

const chain = (length: number, own: object) => Object.fromEntries(Array.from({ length }, (_, i) => [`n${i}`, { ...own, inherits: i === 0 ? [] : [`n${i - 1}`] }]));

test.each([
  ["scopes", { where: 'title != "x"' }],
  ["fieldGroups", { fields: ["title"] }],
])("%s may inherit 64 levels deep, and a chain of thousands is refused by that limit", async (member, own) => {
  const policy = (length: number) => policyFrom({ resources: { post: { attributes: { title: "string" }, [member]: chain(length, own) } } });
  expect(() => policy(64)).not.toThrow();
  expect((await refusals(() => policy(5000)))[0]).toMatch(/at most 64 levels/);
});
