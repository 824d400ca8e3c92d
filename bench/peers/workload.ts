import { pick, seeded, times } from "../random";

export type Condition = "always" | "own" | "published" | "small";

export interface Grant {
  resource: string;
  action: string;
  condition: Condition;
}

export interface Request {
  actor: number;
  resource: string;
  action: string;
  record: { id: string; owner: string; status: string; amount: number };
}

/** One policy and one list of requests, which each library is given in its own terms. */
export interface Workload {
  resources: string[];
  actions: string[];
  roles: { id: string; grants: Grant[] }[];
  actors: { id: string; role: number }[];
  requests: Request[];
}

/** A library, set up for a workload. */
export interface Peer {
  /** With whatever it can prepare for each actor prepared. */
  can(request: Request): boolean;
  /** How many it allows. Each library has its own loop, so that no call in it is shared with another's. */
  count(requests: readonly Request[]): number;
}

/** Each role has 200 of the 300 possible grants, and half of them have a condition. */
export function workloadOf(seed: number, roleCount: number): Workload {
  const random = seeded(seed);
  const [resources, actions] = [times(50, (i) => `resource${i}`), ["read", "create", "update", "destroy", "approve", "export"]];
  const roles = times(roleCount, (role) => {
    const pairs = resources.flatMap((resource) => actions.map((action) => ({ resource, action, order: random(1e9) }))).sort((a, b) => a.order - b.order);
    const grants = pairs.slice(0, 200).map(({ resource, action }, i): Grant => ({ resource, action, condition: i % 2 === 0 ? "always" : pick(random, ["own", "published", "small"] as const) }));
    return { id: `role${role}`, grants };
  });
  const actors = times(8, (i) => ({ id: `actor${i}`, role: i % roleCount }));
  const requests = times(2000, (i) => {
    const actor = random(actors.length);
    const record = { id: `record${i}`, owner: `actor${random(2) === 0 ? actor : random(actors.length)}`, status: pick(random, ["draft", "published"]), amount: random(2000) };
    return { actor, resource: pick(random, resources), action: pick(random, actions), record };
  });
  return { resources, actions, roles, actors, requests };
}
