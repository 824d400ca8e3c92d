import { expect, test } from "vitest";
import { changing, removing, type Edit } from "@/components/save/edits";
import { finish } from "@/lib/base/work";
import { isError } from "@/lib/engine/finding";
import { Draft } from "@/lib/policy/draft";
import { applyEdits } from "@/lib/policy/edits";
import { review } from "@/lib/policy/review";
import type { Kind, Rows } from "@/lib/policy/rows";
import { snapshotOf } from "@/lib/policy/testing/snapshots";
import { consequenceWords } from "./consequence-words";
import { consequencesOf } from "./consequences";

const snapshot = snapshotOf({
  domains: { blog: { scopes: { own: "owner_id == actor.id", open: "not locked" } } },
  resources: {
    folder: {},
    post: {
      domain: "blog",
      attributes: { owner_id: "string", locked: "boolean" },
      relations: { folder: {} },
      scopeThrough: [{ relation: "folder" }],
      scopes: { locked: "locked", open: "is_nil(locked)" },
    },
  },
  roles: { writer: { permissions: ["post:*:update:own", "post:*:read:open", "post:*:read:locked", "!post:*:destroy:?locked", "!folder:*:destroy:always"] } },
  actors: { ada: {} },
  shares: [{ actor: "ada", permission: "folder:f1:read:" }],
});

const row = <K extends Kind>(kind: K, id: string) => snapshot.get(kind, id) as Rows[K];

function outcome(edit: Edit) {
  const draft = new Draft(snapshot);
  applyEdits(draft, [edit]);
  const further = finish(consequencesOf(draft));
  applyEdits(draft, further);
  const grants = further.flatMap(({ before }) => (before && "string" in before ? [before.string] : before && "permission" in before ? [before.permission] : []));
  return { grants, words: consequenceWords(further), refusals: finish(review(draft)).findings.filter(isError).map(({ code, source }) => `${code} ${source}`) };
}

test("a resource takes with it the grants, shares and relations that name it", () => {
  expect(outcome(removing("resource", row("resource", "folder")))).toEqual({
    grants: ["!folder:*:destroy:always", "folder:f1:read:"],
    words: ["Relations to it are removed from post.", "This also removes 1 grant from writer.", "It ends 1 share."],
    refusals: [],
  });
});

test("a domain leaves its resources, and takes only the grants that needed its scopes", () => {
  expect(outcome(removing("domain", row("domain", "blog")))).toMatchObject({ grants: ["post:*:update:own"], refusals: [] });
});

test("a scope never takes a deny with it", () => {
  expect(outcome(removing("scope", row("scope", "post|locked")))).toMatchObject({ grants: ["post:*:read:locked"], refusals: ["in_use !post:*:destroy:?locked"] });
});

test("a scope that replaced its domain's takes nothing", () => {
  expect(outcome(removing("scope", row("scope", "post|open")))).toEqual({ grants: [], words: [], refusals: [] });
});

test("an action takes its denies too", () => {
  const edit = changing("resource", row("resource", "post"), { actions: { read: "read", update: "update" } });
  expect(outcome(edit)).toMatchObject({ grants: ["!post:*:destroy:?locked"], refusals: [] });
});
