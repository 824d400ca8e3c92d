import fc from "fast-check";
import { expect, test } from "vitest";
import { returnPath, signInPath } from "./return-path";

test("a path keeps its query, less Next's own parameter", () => {
  expect(signInPath("/roles/a%2Fb?tab=holders&_rsc=1")).toBe("/sign-in?callbackUrl=%2Froles%2Fa%252Fb%3Ftab%3Dholders");
});

test.each([undefined, "/sign-in?callbackUrl=/x", "/api/auth/signout", "javascript:alert(1)", "/.//example.com"])("%j leads to the overview", (wanted) => {
  expect(returnPath(wanted)).toBe("/");
});

test("whatever is asked for, the way back stays on this site", () => {
  const piece = fc.constantFrom("/", "\\", ".", "..", "\t", "\n", "%2f", "@", ":", "?", "#", "https:", "x:", "example.com", " ");
  const staysHere = (pieces: string[]) => new URL(returnPath(pieces.join("")), "https://here.test").origin === "https://here.test";
  fc.assert(fc.property(fc.array(piece, { maxLength: 8 }), staysHere), { seed: 1, numRuns: 5000 });
});
