import fc from "fast-check";
import { expect, test } from "vitest";
import type { Draft } from "../policy/draft";
import { histories } from "../policy/testing/random-policies";
import { contentOf, loading } from "../policy/testing/snapshots";
import { openStore } from "./store";
import { closeLater, connectTo, freshDatabaseUrl } from "./testing/database";

const by = { author: "a test" };
const replicaOf = (url: string) => closeLater(openStore(connectTo(url)));
const addRole = (id: string) => (draft: Draft) => draft.put("role", { id, description: null });

test("a writer, a replica that follows the log and a newcomer that reads the tables all hold the same policy", async () => {
  const url = await freshDatabaseUrl();
  const [database, writer, follower] = [connectTo(url), replicaOf(url), replicaOf(url)];
  for (const policies of fc.sample(histories(3), { seed: 1, numRuns: 8 })) {
    for (const policy of policies) {
      const { snapshot } = await writer.commit(by, loading(policy));
      const newcomer = openStore(database);
      for (const store of [follower, newcomer]) {
        const seen = (await store.fresh()).snapshot;
        expect([seen.revision, contentOf(seen)]).toEqual([snapshot.revision, contentOf(snapshot)]);
      }
      await newcomer.close();
    }
  }
});

test("writers on two replicas make revisions without gaps, and each write is seen at once by the other", async () => {
  const url = await freshDatabaseUrl();
  const stores = [replicaOf(url), replicaOf(url)];
  const revisions = await Promise.all(Array.from({ length: 30 }, async (_, i) => {
    const { revision } = await stores[i % 2].commit(by, addRole(`r${i}`));
    expect((await stores[1 - (i % 2)].fresh()).snapshot.get("role", `r${i}`)).toBeDefined();
    return revision;
  }));
  expect(revisions.sort((a, b) => a - b)).toEqual(Array.from({ length: 30 }, (_, i) => i + 1));
});

test("a write that is refused, that fails or that changes nothing makes no revision", async () => {
  const url = await freshDatabaseUrl();
  const store = replicaOf(url);
  await store.commit(by, addRole("kept"));
  await expect(store.commit(by, loading({ roles: { lost: { permissions: ["nothing:*:read:"] } } }))).rejects.toMatchObject({ status: 422 });
  await expect(store.commit({ ...by, ifRevision: 0 }, addRole("late"))).rejects.toMatchObject({ status: 412 });
  expect((await store.commit(by, addRole("kept"))).revision).toBe(1);

  await connectTo(url).pool.query("ALTER TABLE changes ADD CHECK (row_id <> 'lost')");
  await expect(store.commit(by, addRole("lost"))).rejects.toThrow();
  for (const each of [store, replicaOf(url)]) expect(contentOf((await each.fresh()).snapshot).role).toEqual([{ id: "kept", description: null }]);
  expect((await store.commit(by, addRole("next"))).revision).toBe(2);
});

test("the log holds who, why, and each row before and after", async () => {
  const url = await freshDatabaseUrl();
  const store = replicaOf(url);
  await store.commit(by, addRole("reader"));
  await store.commit({ author: "ann@example.com", reason: "To be clear" }, (draft) => draft.put("role", { id: "reader", description: "Reads" }));
  const { rows } = await connectTo(url).pool.query("SELECT author, reason, before, after FROM changes JOIN revisions ON revisions.id = revision_id WHERE revision_id = 2");
  expect(rows).toEqual([{ author: "ann@example.com", reason: "To be clear", before: { id: "reader", description: null }, after: { id: "reader", description: "Reads" } }]);
});
