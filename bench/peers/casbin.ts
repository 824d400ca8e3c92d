import { createRequire } from "node:module";
import type * as Casbin from "casbin";
import type { Peer, Request, Workload } from "./workload";

// Its CommonJS build is the quicker of the two.
const { newEnforcer, newModelFromString } = createRequire(import.meta.url)("casbin") as typeof Casbin;

// The cheap comparisons come before the role look-up, and conditions are in the matcher rather than evaluated from text.
const model = `
[request_definition]
r = sub, res, act, obj
[policy_definition]
p = sub, res, act, cond
[role_definition]
g = _, _
[policy_effect]
e = some(where (p.eft == allow))
[matchers]
m = r.res == p.res && r.act == p.act && g(r.sub, p.sub) && (p.cond == "always" || p.cond == "own" && r.obj.owner == r.sub || p.cond == "published" && r.obj.status == "published" || p.cond == "small" && r.obj.amount < 1000)`;

export async function casbin({ roles, actors }: Workload): Promise<Peer> {
  const enforcer = await newEnforcer(newModelFromString(model));
  await enforcer.addPolicies(roles.flatMap(({ id, grants }) => grants.map(({ resource, action, condition }) => [id, resource, action, condition])));
  await enforcer.addGroupingPolicies(actors.map(({ id, role }) => [id, `role${role}`]));
  const can = ({ actor, resource, action, record }: Request): boolean => enforcer.enforceSync(actors[actor]?.id, resource, action, record);
  return { can, count: (list) => list.filter(can).length };
}
