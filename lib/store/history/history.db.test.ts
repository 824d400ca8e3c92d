import fc from "fast-check";
import { expect, test } from "vitest";
import { applyEdits } from "../../policy/edits";
import { isSameAnswer, replay, type Asked } from "../../policy/replay";
import { Snapshot } from "../../policy/snapshot";
import { officeActors, offices, officeSettings } from "../../policy/testing/office";
import { contentOf as rowsOf, loading } from "../../policy/testing/snapshots";
import { openStore } from "../store";
import { closeLater, freshDatabase } from "../testing/database";
import { causeOf } from "./cause";
import { firstChanges, netChanges } from "./changes";
import { openPastPolicies } from "./past";
import { findRevisions } from "./revisions";
import { verifyRevisions } from "./verify";

const database = await freshDatabase();
const { pool } = database;
const store = closeLater(openStore(database));
const draw = <T>(arbitrary: fc.Arbitrary<T>, numRuns: number) => fc.sample(arbitrary, { seed: 1, numRuns, unbiased: true });

// A history in which each revision replaces one section of the policy, and one empties it.
const lives = [Snapshot.empty];
const sections = ["actors", "roles", "shares", "groups", "records", "resources"] as const;
let file: object = draw(offices, 1)[0]!;
for (const [i, other] of draw(offices, 40).entries()) {
  file = { ...file, [sections[i % sections.length]!]: other[sections[i % sections.length]!] };
  const { snapshot } = await store.commit({ author: `admin ${i}` }, loading(i === 20 ? {} : file));
  lives[snapshot.revision] = snapshot;
}
const live = lives.at(-1)!;
const revision = fc.nat(live.revision);

const contentOf = (snapshot: Snapshot) => ({
  rows: rowsOf(snapshot),
  held: officeActors.map((id) => [snapshot.where("assignment", "actor", id), snapshot.where("share", "actor", id), snapshot.where("membership", "actor", id)]),
  model: snapshot.model.definition,
});

test("the policy as of any revision is the one that was live then, from whichever later one it is rebuilt", async () => {
  expect(live.revision).toBeGreaterThan(30);
  const past = openPastPolicies(pool);
  for (const then of lives) expect(contentOf(await past.at(live, then.revision))).toEqual(contentOf(then));
  await fc.assert(fc.asyncProperty(revision, revision, async (a, b) => {
    const rebuilt = await openPastPolicies(pool).at(lives[Math.max(a, b)]!, Math.min(a, b));
    expect([rebuilt.revision, contentOf(rebuilt)]).toEqual([Math.min(a, b), contentOf(lives[Math.min(a, b)]!)]);
  }), { seed: 1, numRuns: 50 });
});

test("a time gives the revision that was live at it, and is the clock", async () => {
  const past = openPastPolicies(pool);
  for (const { id, at } of await findRevisions(pool, [1, 2, 17])) {
    expect(await past.asOf(live, at)).toMatchObject({ snapshot: { revision: id }, now: Date.parse(at) });
    expect(await past.asOf(live, id)).toMatchObject({ snapshot: { revision: id }, now: Date.parse(at) });
    expect((await past.asOf(live, new Date(Date.parse(at) - 1).toISOString())).snapshot.revision).toBe(id - 1);
  }
  for (const asOf of [live.revision + 1, -1, 1.5, "yesterday", ""]) await expect(past.asOf(live, asOf)).rejects.toMatchObject({ status: 400 });
});

test("the cause of an answer is the newest revision before which it was another", async () => {
  const questions = fc.tuple(officeSettings, fc.constantFrom(...officeActors), fc.constantFrom("check", "check", "filter", "permissions"));
  await fc.assert(fc.asyncProperty(questions, revision, async ([setting, actor, kind], start) => {
    const [asked, now] = [{ kind, request: { ...setting, actor, id: 1 } } as Asked, Date.now()];
    const answer = replay(lives[start]!, asked, now);
    const expected = lives.slice(0, start).findLastIndex((snapshot) => !isSameAnswer(replay(snapshot, asked, now), answer)) + 1;
    const cause = await causeOf(pool, asked, { snapshot: lives[start]!, now });
    expect(cause).toMatchObject(expected === 0 ? { kind: "none", since: null } : { kind: "revision", revision: { id: expected }, before: replay(lives[expected - 1]!, asked, now).result });
    if (cause.kind === "revision") expect(cause.changes).not.toEqual([]);
  }), { seed: 1, numRuns: 60, unbiased: true });
});

test("undoing the changes since a revision brings its policy back, as a new revision", async () => {
  const edits = await netChanges(pool, live.revision, 9);
  const { snapshot } = await store.commit({ author: "admin" }, (draft) => void expect(applyEdits(draft, edits)).toEqual([]));
  expect([snapshot.revision, contentOf(snapshot)]).toEqual([live.revision + 1, contentOf(lives[9]!)]);
});

test("a row that moves to another holder is in the history of both", async () => {
  const share = { id: "moving", actor: "ann", group: null, permission: "doc:9:read:", tenant: null, expiresAt: null, description: null };
  const before = await store.commit({ author: "admin" }, (draft) => draft.put("share", share));
  const after = await store.commit({ author: "admin" }, (draft) => draft.put("share", { ...share, actor: "bo" }));
  const shown = async (subject: string) => (await firstChanges(pool, [after.revision], 5, subject)).get(after.revision)?.changes;
  expect([await shown("actor:ann"), await shown("actor:bo")]).toMatchObject([[{ before: share, after: null }], [{ before: null, after: { actor: "bo" } }]]);
  expect(contentOf(await openPastPolicies(pool).at(after.snapshot, before.revision))).toEqual(contentOf(before.snapshot));
});

test.each([
  ["UPDATE revisions SET author = 'someone else' WHERE id = 5", 5, "altered"],
  ["UPDATE revisions SET at = at - interval '1 day' WHERE id = 6", 6, "altered"],
  ["UPDATE changes SET after = '{}' WHERE revision_id = 7 AND position = 0", 7, "altered"],
  ["DELETE FROM changes WHERE revision_id = 8 AND position = 0", 8, "altered"],
  ["DELETE FROM changes WHERE revision_id = 9; DELETE FROM revisions WHERE id = 9", 9, "missing"],
  ["DELETE FROM changes WHERE revision_id >= 30; DELETE FROM revisions WHERE id >= 30", 30, "missing"],
])("the check finds: %s", async (sql, at, problem) => {
  expect(await verifyRevisions(database)).toMatchObject({ intact: true, count: (await store.fresh()).snapshot.revision });
  const connection = await pool.connect();
  await connection.query(`BEGIN; ${sql}`);
  const found = await verifyRevisions({ ...database, transaction: (body) => body(connection) });
  await connection.query("ROLLBACK");
  connection.release();
  expect(found).toEqual({ intact: false, revision: at, problem });
});
