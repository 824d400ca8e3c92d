import { knownRecord } from "./known-records";
import type { Asked } from "./replay";
import { memberId } from "./rows";
import type { Snapshot } from "./snapshot";

/** The subjects, as the change log names them, whose rows an answer is made from. Of the known records it reads only those in `records`. */
export function readBy(snapshot: Snapshot, { kind, request }: Asked): { subjects: string[]; records: string[] } {
  const given = typeof request.actor === "string" ? { id: request.actor } : request.actor;
  const actors = given ? [given.id] : [];
  const groups = new Set([...actors.flatMap((id) => snapshot.where("membership", "actor", id).map(({ group }) => group)), ...(given?.groups ?? [])]);
  const assignments = [...actors.flatMap((id) => snapshot.where("assignment", "actor", id)), ...[...groups].flatMap((id) => snapshot.where("assignment", "group", id))];
  const roles = new Set([...assignments.map(({ role }) => role), ...(given?.roles ?? [])]);
  for (const role of roles) for (const { parent } of snapshot.where("inheritance", "role", role)) roles.add(parent);

  const resources = new Set(request.resource === undefined ? [] : [request.resource]);
  const domains = new Set<string>();
  for (const name of resources) {
    const row = snapshot.get("resource", name);
    if (row?.domain) domains.add(row.domain);
    for (const relation of Object.values(row?.relations ?? {})) if ("resource" in relation && relation.resource) resources.add(relation.resource);
  }

  const id = kind === "check" && !request.record ? (request.id ?? null) : null;
  const resource = snapshot.model.resources.get(request.resource ?? "");
  return {
    subjects: Object.entries({ actor: actors, group: groups, role: roles, resource: resources, domain: domains }).flatMap(([each, ids]) => [...ids].map((name) => `${each}:${name}`)),
    records: id === null ? [] : [(resource && knownRecord(snapshot, resource, id)?.id) ?? memberId(request.resource ?? "", String(id))],
  };
}
