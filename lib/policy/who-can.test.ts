import fc from "fast-check";
import { expect, test } from "vitest";
import { finish } from "../base/work";
import { accessLister } from "./access-rows";
import { capabilities, check, explain } from "./ask";
import type { Snapshot } from "./snapshot";
import { officeActors, officeDoc, offices, officeSettings } from "./testing/office";
import { now, snapshotOf } from "./testing/snapshots";
import { whoCan, type WhoCanRequest } from "./who-can";

const runs = { seed: 1, numRuns: 200, unbiased: true };
const ask = (snapshot: Snapshot, request: WhoCanRequest) => finish(whoCan(snapshot, request, now));

const aboutRecord = fc.oneof(
  fc.record({ id: fc.constantFrom(1, "01", 2, "x") }),
  fc.record({ id: fc.constantFrom(1, 2, undefined), record: officeDoc }),
  fc.record({ id: fc.constant(1), record: officeDoc, changes: fc.constantFrom({ id: 2 }, { folder_id: "f1" }, { status: "shut" }) }),
);

test("with a record it lists exactly the actors that a check allows, each by grants that explain credits", () => {
  let [allowed, denied] = [0, 0];
  fc.assert(fc.property(offices, officeSettings, aboutRecord, (file, setting, about) => {
    const snapshot = snapshotOf(file);
    const request = { ...setting, ...about };
    const verdicts = officeActors.map((actor) => ({ actor, ...check(snapshot, { ...request, actor }, now) }));
    const { actors, total, undecided } = ask(snapshot, request);
    expect(actors.map(({ id }) => id)).toEqual(verdicts.filter((verdict) => verdict.allowed).map(({ actor }) => actor));
    expect([total, undecided?.count]).toEqual([actors.length, verdicts.filter(({ missing }) => missing).length]);
    for (const { id, paths } of actors) {
      expect(paths.flatMap(({ permissions }) => permissions)).not.toEqual([]);
      if ("changes" in about) continue;
      const credited = explain(snapshot, { ...request, actor: id }, now).matchingPermissions.filter(({ value, deny }) => value && !deny);
      const told = paths.flatMap(({ via, permissions }) => permissions.map((permission) => `${via.filter((step) => step !== "share")} ${permission}`));
      expect(new Set(told)).toEqual(new Set(credited.map(({ via, permission }) => `${via} ${permission}`)));
    }
    allowed += total;
    denied += officeActors.length - total;
  }), runs);
  expect(Math.min(allowed, denied)).toBeGreaterThan(runs.numRuns / 2);
});

test("without a record it agrees with each actor's capabilities", () => {
  fc.assert(fc.property(offices, officeSettings, (file, setting) => {
    const snapshot = snapshotOf(file);
    const expected = officeActors.flatMap((actor) =>
      finish(capabilities(snapshot, { ...setting, actor }, now)).capabilities.flatMap(({ action, access }) => (action === setting.action && access !== "none" ? [[actor, access, true]] : [])),
    );
    expect(ask(snapshot, setting).actors.map(({ id, access, via }) => [id, access, via.length > 0])).toEqual(expected);
  }), runs);
});

test("a tenant in which someone has more access is named", () => {
  fc.assert(fc.property(offices, (file) => {
    const snapshot = snapshotOf(file);
    const [outside, inside] = [null, "bolt"].map((tenant) => ask(snapshot, { resource: "doc", action: "update", id: 1, tenant }));
    if (inside?.total !== outside?.total) expect(outside?.otherTenants).toContain("bolt");
    expect(inside?.otherTenants).not.toContain("bolt");
  }), { ...runs, numRuns: 100 });
});

test("pages of any size add up to the whole, whether or not the total is passed on", () => {
  fc.assert(fc.property(offices, officeSettings, fc.integer({ min: 1, max: 3 }), fc.boolean(), (file, setting, limit, passTotal) => {
    const snapshot = snapshotOf(file);
    const whole = ask(snapshot, setting);
    const pages = [ask(snapshot, { ...setting, limit })];
    for (const { next, total } of pages) if (next !== null) pages.push(ask(snapshot, { ...setting, limit, after: next, total: passTotal ? total : undefined }));
    expect(pages.flatMap(({ actors }) => actors)).toEqual(whole.actors);
    expect(pages.map(({ total }) => total)).toEqual(Array(Math.max(1, Math.ceil(whole.total / limit))).fill(whole.total));
    expect(ask(snapshot, { ...setting, limit, offset: limit }).actors).toEqual(pages[1]?.actors ?? []);
  }), { ...runs, numRuns: 100 });
});

test("the access report agrees with capabilities in every tenant", () => {
  fc.assert(fc.property(offices, (file) => {
    const snapshot = snapshotOf(file);
    for (const actor of [...snapshot.all("actor")].filter(({ disabled }) => !disabled)) {
      const rows = [...accessLister(snapshot, {}, now)(actor)].filter((row) => row !== null);
      for (const tenant of [null, "acme", "bolt"]) {
        for (const { resource, action, access, missing } of finish(capabilities(snapshot, { actor: actor.id, tenant }, now)).capabilities) {
          const row = rows.findLast((each) => each.resource === resource && each.action === action && [null, tenant].includes(each.tenant));
          expect(row?.access ?? "none").toBe(access === "none" && missing.length > 0 ? "depends" : access);
          if (access !== "none") expect(row?.source).toMatch(/role:|share/);
        }
      }
    }
  }), { ...runs, numRuns: 60 });
});

test("a generic action with a null id leaves instance grants out, and an undeclared name says so", () => {
  const snapshot = snapshotOf({
    resources: { doc: { actions: { ping: "action" } } },
    roles: { all: { permissions: ["doc:*:ping:always"] } },
    actors: { ann: { roles: ["all"] }, bo: {} },
    shares: [{ actor: "ann", permission: "!doc:1:ping:" }, { actor: "bo", permission: "doc:1:ping:" }],
  });
  expect(ask(snapshot, { resource: "doc", action: "ping", id: null }).actors).toMatchObject([{ id: "ann", via: ["role:all"] }]);
  expect(ask(snapshot, { resource: "doc", action: "ping", id: "1" }).actors).toMatchObject([{ id: "bo", via: ["share"] }]);
  expect(ask(snapshot, { resource: "doc", action: "pong" })).toEqual({ actors: [], total: 0, next: null, reason: "unknown_action" });
});

test("the access report has a row for access that a scope gives in whichever tenant is asked about", () => {
  const snapshot = snapshotOf({
    resources: { doc: { attributes: { tenant_id: "string" }, scopes: { here: "tenant_id == tenant", inside: "not is_nil(tenant)" } } },
    roles: { clerk: { permissions: ["doc:*:read:here", "doc:*:update:always", "!doc:*:update:?inside"] }, chief: { permissions: ["!doc:*:destroy:always"] }, sweeper: { permissions: ["doc:*:destroy:always"] } },
    actors: { ann: { roles: ["clerk", "sweeper", { role: "chief", tenant: "acme" }] } },
  });
  expect(check(snapshot, { actor: "ann", resource: "doc", action: "read", tenant: "bolt", record: { tenant_id: "bolt" } }, now).allowed).toBe(true);
  const rows = [...accessLister(snapshot, {}, now)(snapshot.get("actor", "ann")!)].flatMap((row) => (row ? [[row.action, row.tenant, row.access, row.condition]] : []));
  expect(rows).toEqual([
    ["read", null, "depends", "needs tenant"], ["read", "acme", "some", 'tenant_id == "acme"'],
    ["update", null, "depends", "needs tenant"], ["update", "acme", "none", null],
    ["destroy", null, "all", null], ["destroy", "acme", "none", null],
  ]);
});
