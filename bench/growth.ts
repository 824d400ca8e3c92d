import { timeApart } from "./apart";
import { slower, type Result } from "./result";

export async function measureGrowth(seed: number): Promise<Result[]> {
  const time = await timeApart(["small", "large", "largeSpread", "fewShares", "manyShares"], seed);
  return [
    slower("A check at large against small, by the same 1,000 actors", time.large, time.small, 2, 1),
    slower("The same, by 1,000 actors who share no role or resource", time.largeSpread, time.small, 2, 1),
    slower("A check with 100,000 shares, against 10", time.manyShares, time.fewShares, 2, 1),
  ];
}
