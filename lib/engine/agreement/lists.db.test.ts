import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { Problem } from "../../base/problem";
import { schemaOf } from "../../dequel/shape-schema";
import { queryOn } from "../../dequel/testing/queries";
import { bind } from "../../expr/bind";
import { classify } from "../../expr/classify";
import { compile } from "../../expr/compile";
import { toPrisma } from "../../expr/prisma";
import { toSql } from "../../expr/sql";
import { isTrue, not, surely, type Condition } from "../../expr/tree";
import { capabilityOf } from "../capabilities";
import { decisionOf, filterOf } from "../decision";
import { explain } from "../explain";
import { filter as filterFor } from "../filter";
import { queryCondition } from "../searchable";
import { cases, checked, modelOf, requests, runs, subjectOf } from "./testing/cases";
import { openLists } from "./testing/lists";
import { scopeOn } from "./testing/scopes";
import { docs, now, resources, scopeOnDoc, shape } from "./testing/world";

let lists: Awaited<ReturnType<typeof openLists>>;
beforeAll(async () => void (lists = await openLists()));

/** Compares each list with what checks allowed, and counts the cases that could have shown a difference. */
function comparer() {
  const seen = { cases: 0, partial: 0, partialInPrisma: 0 };
  async function compare(filter: Condition, ids: number[]) {
    expect(await lists.bySql(toSql(filter, { shape }))).toEqual(ids);
    const byPrisma = await lists.byPrisma(toPrisma(filter, shape));
    if (byPrisma) expect(byPrisma).toEqual(ids);
    const isPartial = ids.length > 0 && ids.length < docs.length;
    expect(isPartial ? ["some"] : ["some", ids.length > 0 ? "all" : "none"]).toContain(classify(filter, shape));
    seen.cases++;
    seen.partial += Number(isPartial);
    seen.partialInPrisma += Number(isPartial && byPrisma !== null);
  }
  return { seen, compare };
}

test("a scope, its negation and their complements each select the same rows in memory, in SQL and through Prisma", async () => {
  const { seen, compare } = comparer();
  const turns = fc.array(fc.constantFrom(not, not, (part: Condition) => not(isTrue(part)), (part: Condition) => not(surely(part))), { maxLength: 2 });
  await fc.assert(fc.asyncProperty(scopeOn(resources.doc), turns, requests, async (scope, turn, values) => {
    const condition = turn.reduce((part, change) => change(part), scopeOnDoc(scope));
    const request = { ...values, now };
    await compare(bind(condition, request), docs.flatMap((doc, id) => (compile(condition)(doc, request) ? [id] : [])));
  }), runs(900));
  expect(seen.partial / seen.cases).toBeGreaterThan(0.6);
  expect(seen.partialInPrisma / seen.cases).toBeGreaterThan(0.3);
});

test("check, explain, capabilities, SQL and Prisma agree on what grants allow", async () => {
  const { seen, compare } = comparer();
  await fc.assert(fc.asyncProperty(cases, fc.nat(docs.length - 1), async (given, someId) => {
    const [model, subject, ids] = [modelOf(given), subjectOf(given), checked(given)];
    const action = model.resources.get("doc")!.action(given.action)!;
    const filter = filterOf(decisionOf(subject, action), subject);
    await compare(filter, ids);

    const { text, values } = toSql(filter, { shape, alias: "d", form: "column" });
    const { rows } = await lists.client.query(`SELECT ${text} AS can FROM r1 d ORDER BY id`, values);
    expect(rows.map(({ can }) => can)).toEqual(docs.map((_, id) => ids.includes(id)));

    const { access } = capabilityOf(subject, action);
    if (access !== "some") expect(ids).toHaveLength(access === "all" ? docs.length : 0);

    for (const id of [someId, ...ids.slice(0, 1)]) {
      const explanation = explain(model, subject, { resource: "doc", action: given.action, record: docs[id] });
      // A deny on a parent shows in the value of the allow that it cancels.
      const terms = explanation.matchingPermissions.filter(({ deny, through }) => !deny || through === null);
      const byTerms = terms.some(({ deny, value }) => !deny && value) && terms.every(({ deny, value }) => !deny || value === false);
      expect([explanation.allowed, byTerms, explanation.access]).toEqual([ids.includes(id), ids.includes(id), access]);
    }
  }), runs(400));
  expect(seen.partial / seen.cases).toBeGreaterThan(0.3);
  expect(seen.partialInPrisma / seen.cases).toBeGreaterThan(0.12);
});

test("a filter with a query lists the allowed records that match it", async () => {
  let narrowed = 0;
  const settings = runs(200);
  await fc.assert(fc.asyncProperty(cases, queryOn(schemaOf(shape)), async (some, query) => {
    const given = { ...some, action: "read", grants: [...some.grants, ["note:*:read:always", null] as const] };
    const [model, subject, allowed] = [modelOf(given), subjectOf(given), checked(given)];
    let matches;
    try {
      matches = compile(queryCondition(query, model, subject, model.resources.get("doc")!.action("read")!));
    } catch (error) {
      fc.pre(!(error instanceof Problem && error.message.includes("`fromPath` argument")));
      throw error;
    }
    const ids = allowed.filter((id) => matches(docs[id]!));
    const { sql, prisma } = filterFor(model, subject, { resource: "doc", action: "read", query });
    expect(await lists.bySql(sql)).toEqual(ids);
    expect((await lists.byPrisma(prisma)) ?? ids).toEqual(ids);
    if (ids.length > 0 && ids.length < allowed.length) narrowed++;
  }), settings);
  expect(narrowed / settings.numRuns).toBeGreaterThan(0.15);
});
