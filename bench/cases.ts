import { check, type CheckRequest } from "../lib/policy/ask";
import { snapshotOf } from "../lib/policy/testing/snapshots";
import type { Case } from "./apart";
import { perRequest } from "./measure";
import { casl } from "./peers/casl";
import { grantbook } from "./peers/grantbook";
import { workloadOf, type Peer, type Workload } from "./peers/workload";
import { checksOf, policyOf, sharedChecksOf, sizes, withShares } from "./sizes";

/** One role, since Casbin and Cedar would be slowed by the grants of roles that the actor doesn't hold. A slow library is timed on fewer requests. */
const ofPeer = (make: (workload: Workload) => Peer | Promise<Peer>, count = Infinity) => async (seed: number): Promise<Case> => {
  const workload = workloadOf(seed, 1);
  const peer = await make(workload);
  const [answers, timed] = [workload.requests.map((request) => peer.can(request)), workload.requests.slice(0, count)];
  return { answers, sample: perRequest(() => peer.count(timed), timed.length, answers.slice(0, count).filter(Boolean).length) };
};

/** The server's own check, without HTTP. */
const ofPolicy = (policy: () => object, checks: (seed: number) => readonly { request: CheckRequest; allowed: boolean }[]) => (seed: number): Case => {
  const [snapshot, now, expected] = [snapshotOf(policy()), Date.now(), checks(seed)];
  const requests = JSON.parse(JSON.stringify(expected.map(({ request }) => request))) as CheckRequest[];
  const answers = requests.map((request) => check(snapshot, request, now).allowed);
  const wrong = expected.find(({ allowed }, i) => answers[i] !== allowed);
  if (wrong) throw new Error(`The answer to ${JSON.stringify(wrong.request)} is wrong.`);
  const pass = (): number => requests.reduce((count, request) => count + Number(check(snapshot, request, now).allowed), 0);
  return { answers, sample: perRequest(pass, requests.length, answers.filter(Boolean).length) };
};

let shares = 0;

export const cases = {
  grantbook: ofPeer((workload) => grantbook(workload, (strings) => strings).prebuilt),
  grantbookFirst: ofPeer((workload) => grantbook(workload, (strings) => Object.freeze(strings)).first),
  grantbookCopying: ofPeer((workload) => grantbook(workload, (strings) => strings.slice()).first),
  grantbookUnseen: ofPeer((workload) => grantbook(workload, (strings) => [...strings, `resource0:shared${shares++}:read:`]).first),
  casl: ofPeer((workload) => casl(workload).prebuilt),
  caslFirst: ofPeer((workload) => casl(workload).first),
  casbin: ofPeer(async (workload) => (await import("./peers/casbin")).casbin(workload), 400),
  cedar: ofPeer(async (workload) => (await import("./peers/cedar")).cedar(workload), 200),

  small: ofPolicy(() => policyOf(sizes.small), (seed) => checksOf(sizes.small, sizes.small, 5000, seed)),
  large: ofPolicy(() => policyOf(sizes.large), (seed) => checksOf(sizes.small, sizes.small, 5000, seed)),
  largeSpread: ofPolicy(() => policyOf(sizes.large), (seed) => checksOf(sizes.large, sizes.small, 5000, seed)),
  fewShares: ofPolicy(() => withShares(10), (seed) => sharedChecksOf(10, seed)),
  manyShares: ofPolicy(() => withShares(100_000), (seed) => sharedChecksOf(100_000, seed)),
};

export type CaseName = keyof typeof cases;
