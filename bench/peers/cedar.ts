import { preparsePolicySet, statefulIsAuthorized } from "@cedar-policy/cedar-wasm/nodejs";
import type { Peer, Request, Workload } from "./workload";

const clauses = { always: "", own: " when { resource.owner == principal.id }", published: ' when { resource.status == "published" }', small: " when { resource.amount < 1000 }" };

/** The policies are parsed once, and a request carries only the two entities that it needs. */
export function cedar({ roles, actors }: Workload): Peer {
  const policies = roles.flatMap(({ id, grants }) => grants.map(({ resource, action, condition }) =>
    `permit (principal in Role::"${id}", action == Action::"${action}", resource is ${resource})${clauses[condition]};`,
  ));
  const parsed = preparsePolicySet("bench", { staticPolicies: policies.join("\n") });
  if (parsed.type !== "success") throw new Error(JSON.stringify(parsed));
  const users = actors.map(({ id, role }) => ({ uid: { type: "User", id }, attrs: { id }, parents: [{ type: "Role", id: `role${role}` }] }));

  function can({ actor, resource: type, action, record }: Request): boolean {
    const user = users[actor] as (typeof users)[number];
    const resource = { type, id: record.id };
    const entities = [user, { uid: resource, attrs: { ...record }, parents: [] }];
    const answer = statefulIsAuthorized({ principal: user.uid, action: { type: "Action", id: action }, resource, context: {}, preparsedPolicySetId: "bench", entities });
    if (answer.type !== "success") throw new Error(JSON.stringify(answer));
    return answer.response.decision === "allow";
  }
  return { can, count: (list) => list.filter(can).length };
}
