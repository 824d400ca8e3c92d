import { check, type CheckRequest } from "../lib/policy/ask";
import { snapshotOf } from "../lib/policy/testing/snapshots";
import { interleaved, perRequest } from "./measure";
import { seeded, times } from "./random";
import { slower, type Result } from "./result";
import { checksOf, policyOf, sizes } from "./sizes";

function sampler(policy: object, checks: readonly { request: CheckRequest; allowed: boolean }[]): () => number {
  const [snapshot, now] = [snapshotOf(policy), Date.now()];
  const requests = JSON.parse(JSON.stringify(checks.map(({ request }) => request))) as CheckRequest[];
  for (const { request, allowed } of checks) if (check(snapshot, request, now).allowed !== allowed) throw new Error(`The answer to ${JSON.stringify(request)} is wrong.`);
  return perRequest(() => requests.reduce((count, request) => count + Number(check(snapshot, request, now).allowed), 0), checks.length, checks.filter(({ allowed }) => allowed).length);
}

/** One actor holds all the shares, and half of the requests are for a shared record. */
function withShares(count: number, seed: number): () => number {
  const random = seeded(seed);
  const policy = { ...policyOf(sizes.small), shares: times(count, (i) => ({ actor: "actor0", permission: `data5:record${i * 2}:read:` })) };
  return sampler(policy, times(5000, () => random(count * 2)).map((i) => ({ request: { actor: "actor0", resource: "data5", action: "read", id: `record${i}` }, allowed: i % 2 === 0 })));
}

/** The server's own check, without HTTP. */
export async function measureGrowth(seed: number): Promise<Result[]> {
  const ofSize = (actors: number): (() => number) => sampler(policyOf(actors), checksOf(actors, sizes.small, 5000, seed));
  const time = await interleaved({ small: ofSize(sizes.small), large: ofSize(sizes.large), few: withShares(10, seed), many: withShares(100_000, seed) }, 21, 3);
  return [slower("A check at large, against small, over 1,000 actors", time.large, time.small, 2, 1), slower("A check with 100,000 shares, against 10", time.many, time.few, 2, 1)];
}
