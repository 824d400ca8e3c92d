import fc from "fast-check";
import { expect, test } from "vitest";
import { finish } from "../base/work";
import { check } from "./ask";
import { impactOf, type Impact } from "./impact";
import type { Snapshot } from "./snapshot";
import { actions, actors, histories, records, tenants } from "./testing/random-policies";
import { now, reviewOf, snapshotOf } from "./testing/snapshots";

const impactBetween = (before: object, after: object) => finish(impactOf(reviewOf(after, snapshotOf(before)), now));

type Cell = { actor: string; resource: "doc" | "folder"; action: string; tenant: string | null };

function byBruteForce(before: Snapshot, after: Snapshot, cell: Cell) {
  let [gains, loses] = [false, false];
  for (const record of records[cell.resource]) {
    const request = { actor: cell.actor, resource: cell.resource, action: cell.action, tenant: cell.tenant, record };
    const [was, is] = [check(before, request, now).allowed, check(after, request, now).allowed];
    gains ||= is && !was;
    loses ||= was && !is;
  }
  return gains && loses ? "change" : gains ? "gain" : loses ? "loss" : null;
}

function reported({ lines }: Impact, { actor, resource, action, tenant }: Cell) {
  const own = lines.filter((line) => line.resource === resource && line.action === action && line.actors.some(({ id }) => id === actor));
  const general = own.find((line) => line.tenant === null && !line.exceptTenants.includes(tenant ?? ""));
  return (own.find((line) => line.tenant === tenant) ?? general)?.effect ?? null;
}

test("the impact is what checking every record for every actor would find", () => {
  const seen = new Map<string | null, number>();
  const cells = actors.flatMap((actor) => (["doc", "folder"] as const).flatMap((resource) => actions.flatMap((action) => tenants.map((tenant) => ({ actor, resource, action, tenant })))));
  fc.assert(fc.property(histories(2), ([first, second]) => {
    const reviewed = reviewOf(second, snapshotOf(first));
    const impact = finish(impactOf(reviewed, now));
    const expected = cells.map((cell) => ({ ...cell, effect: byBruteForce(reviewed.before, reviewed.after, cell) }));
    expect(cells.map((cell) => ({ ...cell, effect: reported(impact, cell) }))).toEqual(expected);
    for (const { effect } of expected) seen.set(effect, (seen.get(effect) ?? 0) + 1);
  }), { seed: Number(process.env.AGREEMENT_SEED ?? 1), numRuns: 120 * Number(process.env.AGREEMENT_SCALE ?? 1) });
  for (const effect of ["gain", "loss", "change"]) expect(seen.get(effect), effect).toBeGreaterThan(20);
});

const post = { attributes: { status: "string", secret: "string" }, scopes: { draft: 'status == "draft"', office: 'context.network == "office"' }, fieldGroups: { open: { fields: ["status"] }, closed: { fields: ["secret"] } } };
const policy = (writer: string[], rest = {}) => ({
  resources: { post },
  roles: { writer: { permissions: writer }, chief: { permissions: ["post:*:*:always"] } },
  actors: { ann: { name: "Ann", roles: ["writer"] }, bo: { roles: ["writer", "chief"] } },
  ...rest,
});

test("an actor who has the access through another role gains nothing", () => {
  expect(impactBetween(policy([]), policy(["post:*:update:draft"]))).toEqual({
    lines: [{ resource: "post", action: "update", tenant: null, exceptTenants: [], effect: "gain", before: "none", after: 'status == "draft"', count: 1, actors: [{ id: "ann", name: "Ann" }] }],
    omitted: 0,
    records: 0,
    actors: { gain: 1, loss: 0, change: 0 },
  });
});

test("a grant that depends on the request counts, since some request could use it", () => {
  expect(impactBetween(policy([]), policy(["post:*:read:office"])).lines).toMatchObject([{ effect: "gain", after: 'context.network == "office"' }]);
});

test("seeing fewer fields is a loss", () => {
  expect(impactBetween(policy(["post:*:read:always"]), policy(["post:*:read:always:open"])).lines).toMatchObject([{ effect: "loss", after: "every record; field groups: open; hidden: secret" }]);
});

test("a tenant in which nothing changes is named as an exception", () => {
  const actors = { ann: { roles: ["writer", { role: "chief", tenant: "north" }] } };
  expect(impactBetween(policy(["post:*:read:always"], { actors }), policy([], { actors })).lines).toMatchObject([{ effect: "loss", tenant: null, exceptTenants: ["north"] }]);
});

const effectsOf = ({ lines }: Impact) => lines.map(({ effect, actors: named, before, after }) => [effect, named.map(({ id }) => id).join(), before, after]);

test("actors with the same grants fare differently when their attributes decide which fields they see", () => {
  const rest = {
    resources: { post: { ...post, scopes: { senior: "actor.level > 3" } } },
    actors: { ann: { roles: ["writer"], attributes: { level: 1 } }, bo: { roles: ["writer"], attributes: { level: 5 } }, cy: { roles: ["writer"], attributes: { level: 2 } } },
  };
  const { lines } = impactBetween(policy(["post:*:read:always:open"], rest), policy(["post:*:read:always:open", "post:*:read:senior"], rest));
  expect(lines).toMatchObject([{ effect: "gain", actors: [{ id: "bo" }] }]);
});

test("a mask that shows more is a gain, and a second mask, which redacts the field, is a loss", () => {
  const masked = (mask: string, held = ["closed"]) => policy(held.map((group) => `post:*:read:always:${group}`), {
    resources: { post: { ...post, fieldGroups: { closed: { fields: ["secret"], mask: { secret: mask } }, other: { fields: ["secret"], mask: { secret: "email" } } } } },
  });
  expect(effectsOf(impactBetween(masked("redact"), masked("last4")))).toEqual([["gain", "ann", expect.stringMatching(/masked: secret$/), expect.stringMatching(/masked: secret \(last4\)$/)]]);
  expect(impactBetween(masked("last4"), masked("email")).lines).toMatchObject([{ effect: "change" }]);
  expect(impactBetween(masked("last4"), masked("last4", ["closed", "other"])).lines).toMatchObject([{ effect: "loss" }]);
});

test.each(['arg.area == "north"', "arg.area == context.area", "arg.area == status"])("the scope %s changes when its argument is read from elsewhere", (where) => {
  const reading = (fromPath: string) => policy(["post:*:read:near"], { resources: { post: { ...post, arguments: { area: { fromPath } }, scopes: { near: where } } } });
  expect(effectsOf(impactBetween(reading("status"), reading("secret")))).toEqual([["change", "ann", expect.stringContaining("arg.area is status"), expect.stringContaining("arg.area is secret")]]);
});

test.each(['team.name == "news"', "exists(team, name == actor.id)"])("the scope %s changes when its relation takes another foreign key", (where) => {
  const joined = (foreignKey: string, description?: string) => policy(["post:*:read:near", "post:*:update:draft"], {
    resources: { team: { attributes: { name: "string" } }, post: { ...post, description, relations: { team: { kind: "belongs_to", foreignKey } }, scopes: { ...post.scopes, near: where } } },
  });
  expect(effectsOf(impactBetween(joined("status"), joined("secret")))).toEqual([["change", "ann", expect.stringContaining("team joins team.id to status"), expect.stringContaining("team joins team.id to secret")]]);
  expect(impactBetween(joined("status"), joined("status", "Articles")).lines).toEqual([]);
});

test("known records that change are counted, since no line covers them", () => {
  const policy = (known: object) => ({ resources: { post: { attributes: { owner: "string" } } }, records: { post: known } });
  const before = policy({ p1: { owner: "ann" }, p2: {}, p3: {} });
  expect(impactBetween(before, policy({ p1: { owner: "bo" }, p2: {}, p4: {} }))).toMatchObject({ lines: [], records: 3 });
  expect(impactBetween(before, before).records).toBe(0);
});
