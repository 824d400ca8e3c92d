import type { CheckRequest } from "../lib/policy/ask";
import { pick, seeded, times } from "./random";

/** In actors. There is a role for every ten, and a resource for every hundred. */
export const sizes = { small: 1000, medium: 10_000, large: 100_000 };

const resource = {
  attributes: { owner: "string", status: "string" },
  scopes: { own: "owner == actor.id", archived: 'status == "archived"' },
};

const named = <T>(count: number, prefix: string, make: (i: number) => T): Record<string, T> => Object.fromEntries(times(count, (i) => [prefix + i, make(i)]));

export function rolesOf(actors: number, updateScope = "own"): Record<string, { permissions: string[] }> {
  return named(actors / 10, "role", (i) => {
    const name = `data${Math.floor(i / 10)}`;
    return { permissions: [`${name}:*:read:always`, `${name}:*:update:${updateScope}`, `!${name}:*:update:?archived`] };
  });
}

export function policyOf(actors: number): object {
  return {
    version: 1,
    resources: named(actors / 100, "data", () => resource),
    roles: rolesOf(actors),
    actors: named(actors, "actor", (i) => ({ name: `Actor ${i}`, roles: [`role${Math.floor(i / 10)}`] })),
  };
}

/** Shares of different records, spread over the actors and the resources of the large policy. */
export function sharesOf(count: number, seed: number): { actor: string; permission: string }[] {
  const random = seeded(seed);
  return times(count, (i) => ({ actor: `actor${i % sizes.large}`, permission: `data${random(sizes.large / 100)}:record${i}:${pick(random, ["read", "update"])}:` }));
}

/** Checks by `askers` actors from all over a policy, each with the answer that the policy must give. Each `run` of them differs only in its records. */
export function checksOf(actors: number, askers: number, count: number, seed: number, run = 1): { request: CheckRequest; allowed: boolean }[] {
  const random = seeded(seed);
  return times(count / run, (first) => {
    const actor = random(askers) * (actors / askers);
    const own = Math.floor(actor / 100);
    const [asked, action] = [random(4) === 0 ? random(actors / 100) : own, pick(random, ["read", "read", "update", "update", "destroy"])];
    return times(run, (i) => {
      const [isOwner, status] = [random(3) > 0, pick(random, ["draft", "draft", "archived"])];
      const request = { actor: `actor${actor}`, resource: `data${asked}`, action, record: { id: `asked${first * run + i}`, owner: isOwner ? `actor${actor}` : "other", status } };
      return { request, allowed: asked === own && (action === "read" || (action === "update" && isOwner && status !== "archived")) };
    });
  }).flat();
}

/** The small policy, in which one actor holds the shares of every other record. */
export const withShares = (count: number): object => ({ ...policyOf(sizes.small), shares: times(count, (i) => ({ actor: "actor0", permission: `data5:record${i * 2}:read:` })) });

export function sharedChecksOf(shares: number, seed: number): { request: CheckRequest; allowed: boolean }[] {
  const random = seeded(seed);
  return times(5000, () => random(shares * 2)).map((i) => ({ request: { actor: "actor0", resource: "data5", action: "read", id: `record${i}` }, allowed: i % 2 === 0 }));
}
