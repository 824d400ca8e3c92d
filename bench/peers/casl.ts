import { createMongoAbility, subject, type MongoAbility, type MongoQuery } from "@casl/ability";
import type { Condition, Peer, Request, Workload } from "./workload";

const conditionsOf = (condition: Condition, actor: string): MongoQuery | undefined =>
  condition === "own" ? { owner: actor } : condition === "published" ? { status: "published" } : condition === "small" ? { amount: { $lt: 1000 } } : undefined;

/** Rules are plain objects, and each record is tagged with its type before the clock starts. */
export function casl({ roles, actors, requests }: Workload): { prebuilt: Peer; first: Peer } {
  const rules = actors.map(({ id, role }) => (roles[role]?.grants ?? []).map(({ resource, action, condition }) => {
    const conditions = conditionsOf(condition, id);
    return conditions ? { action, subject: resource, conditions } : { action, subject: resource };
  }));
  for (const { resource, record } of requests) subject(resource, record);
  const abilities = rules.map((own) => createMongoAbility(own));

  const can = ({ actor, action, record }: Request): boolean => (abilities[actor] as MongoAbility).can(action, record);
  const canFirst = ({ actor, action, record }: Request): boolean => createMongoAbility(rules[actor]).can(action, record);
  return {
    prebuilt: { can, count: (list) => list.reduce((allowed, request) => allowed + Number(can(request)), 0) },
    first: { can: canFirst, count: (list) => list.reduce((allowed, request) => allowed + Number(canFirst(request)), 0) },
  };
}
