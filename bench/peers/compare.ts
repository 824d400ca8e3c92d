import { timeApart } from "../apart";
import { faster, type Result } from "../result";
import { workloadOf, type Request } from "./workload";

/** Throws unless every library gives the same answer to every request, and both answers are common. */
function checkAgreement(answers: ReadonlyMap<string, boolean[]>, requests: readonly Request[]): void {
  for (const [i, request] of requests.entries()) {
    const given = [...answers].map(([name, list]) => [name, list[i]] as const);
    if (new Set(given.map(([, allowed]) => allowed)).size > 1) throw new Error(`The answers to ${JSON.stringify(request)} differ: ${JSON.stringify(given)}`);
  }
  const share = (answers.get("grantbook") ?? []).filter(Boolean).length / requests.length;
  if (share < 0.3 || share > 0.7) throw new Error(`${Math.round(share * 100)}% of the requests are allowed, which is no mix.`);
}

export async function comparePeers(seed: number): Promise<{ results: Result[]; seconds: Record<string, number> }> {
  const names = ["grantbook", "casl", "grantbookFirst", "grantbookCopying", "grantbookUnseen", "caslFirst", "casbin", "cedar"] as const;
  const time = await timeApart(names, seed, (answers) => checkAgreement(answers, workloadOf(seed, 1).requests));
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
