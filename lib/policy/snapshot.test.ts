import fc from "fast-check";
import { expect, test } from "vitest";
import { finish } from "../base/work";
import { Draft } from "./draft";
import { applyEdits } from "./edits";
import { referencesFrom, targetOf } from "./references";
import { kinds } from "./rows";
import type { Snapshot } from "./snapshot";
import { byId } from "./table";
import { histories } from "./testing/random-policies";
import { contentOf, reviewOf, snapshotOf } from "./testing/snapshots";

function expectSoundIndexes(snapshot: Snapshot, other: Snapshot) {
  for (const { kind, member, target } of kinds.flatMap((kind) => referencesFrom[kind])) {
    for (const { id } of [...snapshot.all(target), ...other.all(target)]) {
      expect(snapshot.where(kind, member, id)).toEqual([...snapshot.all(kind)].filter((row) => targetOf(row, member) === id).sort(byId));
    }
  }
}

test("applying changes leaves the earlier snapshot as it was, and their inverse leads back to it", () => {
  fc.assert(fc.property(histories(2), ([first, second]) => {
    const before = snapshotOf(first);
    const content = contentOf(before);
    const { after, changes } = reviewOf(second, before);
    const undone = finish(after.apply(changes.map((change) => ({ ...change, after: change.before }))));
    expect(contentOf(before)).toEqual(content);
    expect(contentOf(undone)).toEqual(content);
    for (const snapshot of [before, after, undone]) expectSoundIndexes(snapshot, before);
  }), { seed: 1, numRuns: 40 });
});

const policy = {
  resources: { post: {} },
  roles: { reader: { permissions: ["post:*:read:always"] }, writer: { permissions: ["post:*:update:always"] } },
  actors: { ann: { roles: ["reader"] } },
};

test("what a change doesn't touch is shared, so what was compiled from it is kept", () => {
  const before = snapshotOf(policy);
  const after = snapshotOf({ ...policy, roles: { ...policy.roles, writer: {} } }, before);
  expect(after.model).toBe(before.model);
  expect(after.where("permission", "role", "reader")).toBe(before.where("permission", "role", "reader"));
  expect(after.where("permission", "role", "writer")).toEqual([]);
});

test("removing a role removes its permissions and assignments", () => {
  const draft = new Draft(snapshotOf(policy));
  draft.remove("role", "reader");
  expect(draft.changes().map(({ kind, after }) => [kind, after])).toEqual([["role", null], ["permission", null], ["assignment", null]]);
});

test("a change that is taken back is no change", () => {
  const draft = new Draft(snapshotOf(policy));
  draft.put("role", { id: "reader", description: "Reads" });
  draft.put("role", { id: "reader", description: null });
  expect(draft.changes()).toEqual([]);
});

test("an edit of a row that someone else has changed is a conflict, unless they made the same edit", () => {
  const [seen, theirs, mine] = [null, "Theirs", "Mine"].map((description) => ({ id: "reader", description }));
  const base = snapshotOf({ roles: { reader: { description: "Theirs" } } });
  const edit = { kind: "role", id: "reader", before: seen, after: mine } as const;
  expect(applyEdits(new Draft(base), [edit])).toEqual([{ edit, theirs }]);
  expect(applyEdits(new Draft(base), [{ ...edit, after: theirs }])).toEqual([]);
});
