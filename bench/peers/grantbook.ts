import { createEvaluator, type Access } from "../../lib/client";
import type { Peer, Request, Workload } from "./workload";

/** `give` is what the resolver makes of a role's list of strings. */
export function grantbook({ resources, actions, roles, actors }: Workload, give: (strings: readonly string[]) => readonly string[]): { prebuilt: Peer; first: Peer } {
  const definition = {
    attributes: { owner: "string", status: "string", amount: "integer" } as const,
    actions: Object.fromEntries(actions.map((action) => [action, "action" as const])),
    scopes: { own: "owner == actor.id", published: 'status == "published"', small: "amount < 1000" },
  };
  const strings = roles.map(({ grants }) => grants.map(({ resource, action, condition }) => `${resource}:*:${action}:${condition}`));
  type Actor = (typeof actors)[number];
  const evaluator = createEvaluator({
    model: { resources: Object.fromEntries(resources.map((name) => [name, definition])) },
    resolver: ({ role }: Actor) => give(strings[role] ?? []),
  });
  const handles = actors.map((actor) => evaluator.forActorSync(actor));

  const can = ({ actor, resource, action, record }: Request): boolean => (handles[actor] as Access).can(resource, action, record);
  const canFirst = ({ actor, resource, action, record }: Request): boolean => evaluator.forActorSync(actors[actor] as Actor).can(resource, action, record);
  return {
    prebuilt: { can, count: (list) => list.reduce((allowed, request) => allowed + Number(can(request)), 0) },
    first: { can: canFirst, count: (list) => list.reduce((allowed, request) => allowed + Number(canFirst(request)), 0) },
  };
}
