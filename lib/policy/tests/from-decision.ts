import { Problem } from "../../base/problem";
import { capabilityOf } from "../../engine/capabilities";
import type { CheckRequest } from "../ask";
import type { Snapshot } from "../snapshot";
import { subjectFor } from "../subject";
import { writeDocument } from "../text/write";
import type { TestFile } from "./run";

const defined = (members: object): object => Object.fromEntries(Object.entries(members).filter(([, value]) => value !== undefined));

/** A file whose one test expects this decision again. A decision about no record in particular becomes a test of access to any. */
export function testOfDecision(snapshot: Snapshot, request: CheckRequest, allowed: boolean, now: number, pinnedAt?: string): TestFile {
  const { actor, resource: resourceName, action: actionName, id, changes, tenant, context } = request;
  const resource = snapshot.model.resources.get(resourceName);
  const action = resource?.action(actionName);
  const isGeneral = [id, request.record, changes].every((part) => part === undefined);
  const access = isGeneral && action ? capabilityOf(subjectFor(snapshot, request, now), action).access : null;
  const can = access === "some" || allowed;

  const given = typeof actor === "object" ? actor : null;
  const clash = ["permissions", "roles", "groups"].find((name) => Object.hasOwn(given?.attributes ?? {}, name));
  if (clash) throw new Problem(422, { code: "invalid_test", detail: `A test's actor can't have an attribute called \`${clash}\`.` });
  const stored = (kind: "role" | "group", names?: readonly string[]): string[] | undefined => names?.filter((name) => snapshot.get(kind, name));
  const actors = given && new Map([[given.id, defined({ ...given.attributes, id: given.id, roles: stored("role", given.roles), groups: stored("group", given.groups) })]]);
  // A check ignores these arguments, and a test would not.
  const args = request.arguments && Object.fromEntries(Object.entries(request.arguments).filter(([name]) => !resource?.fromPaths.has(name)));

  const who = typeof actor === "string" ? actor : (actor?.id ?? null);
  const what = id === undefined || id === null ? (isGeneral ? `${access === "some" ? "some" : "any"} ${resourceName}` : `this ${resourceName}`) : `${resourceName} ${String(id)}`;
  const name = `${who ?? "Someone signed out"} ${can ? "can" : "cannot"} ${actionName} ${what}${tenant ? ` in ${tenant}` : ""}`.replace(/\p{Cc}/gu, " ");
  const assertion = { actor: who, action: actionName, id: id === null ? id : id?.toString(), record: request.record ?? (isGeneral && allowed ? {} : undefined), changes, tenant, context, arguments: args, now: pinnedAt };
  const file = { resource: resourceName, ...(actors && { actors }), tests: [{ name, [can ? "assert_can" : "assert_cannot"]: defined(assertion) }] };
  return { name: [...name].slice(0, 200).join(""), source: [...writeDocument(file, "yaml")].join("") };
}
