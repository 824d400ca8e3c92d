import { interleaved, perRequest } from "../measure";
import { faster, type Result } from "../result";
import { casbin } from "./casbin";
import { casl } from "./casl";
import { cedar } from "./cedar";
import { grantbook } from "./grantbook";
import { workloadOf, type Peer, type Request } from "./workload";

/** Throws unless every library gives the same answer to every request, and both answers are common. */
export function agreed(peers: Record<string, Peer>, requests: readonly Request[]): boolean[] {
  const answers = requests.map((request) => {
    const given = Object.entries(peers).map(([name, peer]) => [name, peer.can(request)] as const);
    if (new Set(given.map(([, allowed]) => allowed)).size > 1) throw new Error(`The answers to ${JSON.stringify(request)} differ: ${JSON.stringify(given)}`);
    return given[0]?.[1] ?? false;
  });
  const share = answers.filter(Boolean).length / answers.length;
  if (share < 0.3 || share > 0.7) throw new Error(`${Math.round(share * 100)}% of the requests are allowed, which is no mix.`);
  return answers;
}

/** One role, since Casbin and Cedar would be slowed by the grants of roles that the actor doesn't hold. */
export async function comparePeers(seed: number): Promise<{ results: Result[]; seconds: Record<string, number> }> {
  const workload = workloadOf(seed, 1);
  const [ours, copying, theirs] = [grantbook(workload, (strings) => Object.freeze(strings)), grantbook(workload, (strings) => strings.slice()), casl(workload)];
  let shares = 0;
  const unseen = grantbook(workload, (strings) => [...strings, `resource0:shared${shares++}:read:`]);
  const peers = { grantbookUnseen: unseen.first, grantbook: ours.prebuilt, grantbookFirst: ours.first, grantbookCopying: copying.first, casl: theirs.prebuilt, caslFirst: theirs.first, casbin: await casbin(workload), cedar: cedar(workload) };
  const answers = agreed(peers, workload.requests);

  const sampler = (peer: Peer, count = answers.length): (() => number) => {
    const requests = workload.requests.slice(0, count);
    return perRequest(() => peer.count(requests), count, answers.slice(0, count).filter(Boolean).length);
  };
  const time = await interleaved({
    grantbook: sampler(peers.grantbook),
    casl: sampler(peers.casl),
    grantbookFirst: sampler(peers.grantbookFirst),
    grantbookCopying: sampler(peers.grantbookCopying),
    grantbookUnseen: sampler(peers.grantbookUnseen),
    caslFirst: sampler(peers.caslFirst),
    casbin: sampler(peers.casbin, 400),
    cedar: sampler(peers.cedar, 200),
  }, 21, 3);

  return {
    seconds: { Grantbook: time.grantbook, CASL: time.casl, Casbin: time.casbin, Cedar: time.cedar },
    results: [
      faster("Embedded `can`, against CASL with a prebuilt ability", time.grantbook, time.casl, 1, 2),
      faster("First check for an actor, against CASL's build and check", time.grantbookFirst, time.caslFirst, 10, 30),
      faster("The same, when the resolver makes a new array each time", time.grantbookCopying, time.caslFirst, 10, 30),
      faster("The same, when no actor has had that list before", time.grantbookUnseen, time.caslFirst, 10, 30),
      faster("Embedded `can`, against Casbin", time.grantbook, time.casbin, 300, 1000),
      faster("Embedded `can`, against Cedar", time.grantbook, time.cedar, 300, 1000),
    ],
  };
}
