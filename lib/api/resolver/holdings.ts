import { createHash } from "node:crypto";
import { z } from "zod";
import type { Holdings, PermissionInput } from "../../client/embedded/options";
import type { Grant } from "../../engine/grant-set";
import { grantsHeld } from "../../engine/introspect";
import type { Model } from "../../engine/model";
import { inputsOf } from "../../engine/needs";
import { standingOf } from "../../engine/subject";
import { answer, type Answer } from "../../policy/ask";
import type { Snapshot } from "../../policy/snapshot";
import { subjectFor, type StoredSubject } from "../../policy/subject";
import { readJson } from "../body";
import { json, type Route } from "../http";
import { checkRequest, parseRequest } from "./requests";

export const holdingsRequest = checkRequest.pick({ actor: true, tenant: true }).extend({
  modelTag: z.string().optional().describe("That of the model which you have, or empty. If the model has another, the answer includes it."),
});

type Request = z.output<typeof holdingsRequest>;

const summaries = new WeakMap<Model, { tag: string; readsOfActor: Set<string> }>();

function summaryOf(model: Model): { tag: string; readsOfActor: Set<string> } {
  const summary = summaries.get(model) ?? {
    tag: createHash("sha256").update(JSON.stringify(model.definition)).digest("base64url").slice(0, 27),
    readsOfActor: new Set([...model.resources.values()].flatMap((resource) => [...inputsOf(resource).actor.keys()])),
  };
  summaries.set(model, summary);
  return summary;
}

const listed = (grants: readonly Grant[]): PermissionInput[] => [...new Set(grants)].map(({ string, description, source, metadata }) => ({ string, description, source, metadata }));

function holdingsOf(snapshot: Snapshot, request: Request, subject: StoredSubject): Answer<Holdings> {
  const { tag, readsOfActor } = summaryOf(snapshot.model);
  const standing = (wanted: string): typeof subject.holdings => subject.holdings.filter((holding) => standingOf(holding, subject) === wanted);
  const tenantDenies = standing("doubtful").map(({ tenant, grants }) => ({ tenant: String(tenant), permissions: listed(grants.grants.filter(({ permission }) => permission.deny)) }));
  return answer(subject, {
    revision: snapshot.revision,
    validUntil: subject.validity?.endFor(request.tenant) ?? null,
    refusal: subject.refusal,
    attributes: Object.fromEntries(Object.entries((!subject.refusal && subject.actor) || {}).filter(([name]) => readsOfActor.has(name))),
    permissions: listed(standing("counts").flatMap(({ grants }) => grants.grants)),
    tenantDenies: tenantDenies.filter(({ permissions }) => permissions.length > 0),
    modelTag: tag,
    ...(request.modelTag !== undefined && request.modelTag !== tag && { model: snapshot.model.definition }),
  });
}

/** What the embedded evaluator asks: grants, attributes and model in one answer, so that they are never of different revisions. */
export const holdingsRoute: Route = {
  method: "POST",
  path: "/api/resolver/holdings",
  level: "decide",
  fast: true,
  async handle(call) {
    const request = parseRequest(holdingsRequest, await readJson(call.request));
    const recorder = await call.runtime.decisions.begin(call, "permissions");
    const subject = subjectFor(call.snapshot, request, recorder.now);
    const holdings = holdingsOf(call.snapshot, request, subject);
    // A trace counts as `permissions` does, which lists a deny once however many tenants it is held in.
    if (request.actor !== null) recorder.permissions(request, holdings.tenantDenies.length === 0 ? holdings.permissions.length : grantsHeld(subject).length);
    return json(holdings);
  },
};
