import { expect, test } from "vitest";
import { finish } from "@/lib/base/work";
import type { ShareRow } from "@/lib/policy/rows";
import { Snapshot } from "@/lib/policy/snapshot";
import { shareEdits } from "./share-edits";
import { formOf } from "./share-form";

const share = (id: string, permission: string, more: Partial<ShareRow> = {}): ShareRow => ({ id, permission, actor: "ada", group: null, tenant: null, expiresAt: null, description: null, ...more });
const holding = (...rows: ShareRow[]): Snapshot => finish(Snapshot.empty.apply(rows.map((after) => ({ kind: "share", id: after.id, after }))));
const outline = (edits: ReturnType<typeof shareEdits>) => edits.map(({ before, after }) => [before?.id, (after as ShareRow | null)?.permission]);
const read = share("s1", "post:p1:read:");

test("a share in another tenant is another share", () => {
  expect(outline(shareEdits(holding(read), { ...formOf(read, null), tenant: "north" }))).toEqual([[undefined, "post:p1:read:"]]);
});

test("an edited share keeps its row, and further actions get rows of their own", () => {
  const edits = shareEdits(holding(read), { ...formOf(read, null), actions: ["update", "destroy"] }, read);
  expect(outline(edits)).toEqual([["s1", "post:p1:update:"], [undefined, "post:p1:destroy:"]]);
});

test("a share that is edited into one already held goes", () => {
  const edits = shareEdits(holding(read, share("s2", "post:p1:update:")), { ...formOf(read, null), actions: ["update"] }, read);
  expect(outline(edits)).toEqual([["s2", "post:p1:update:"], ["s1", undefined]]);
});

test("every action takes the place of the others", () => {
  expect(outline(shareEdits(holding(), { ...formOf(read, null), actions: ["read", "*"] }))).toEqual([[undefined, "post:p1:*:"]]);
});

test.each([["!post:p1:read:draft", "!post:p1:read:"], ["!post:p1:read:?draft", "!post:p1:read:?draft"]])("saving %s untouched denies as much as before", (stored, saved) => {
  const deny = share("s1", stored);
  expect(outline(shareEdits(holding(deny), formOf(deny, null), deny))).toEqual([["s1", saved]]);
});
