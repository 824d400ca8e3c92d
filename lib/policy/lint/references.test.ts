import { expect, test } from "vitest";
import { policyFrom, refusals } from "../file/testing/files";

const assigning = (role: string) => refusals(() => policyFrom({ roles: { rédacteur: {} }, actors: { ann: { roles: [role] } } }));

test("an id that looks the same as a known one is told how it differs", async () => {
  expect(await assigning("rédacteur".normalize("NFD"))).toEqual([expect.stringMatching(/Did you mean `rédacteur`\? They look alike/)]);
  expect(await assigning("redacteur")).toEqual([expect.stringMatching(/Did you mean `rédacteur`\?$/)]);
});
