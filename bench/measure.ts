export const quantile = (values: readonly number[], share: number): number => values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))] ?? Number.NaN;

/** In seconds. */
export async function timed(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

/**
 * Takes the samples in turn, round after round, so that whatever else the machine is doing falls on all alike.
 * Gives the median of each, leaving out the rounds that warm up.
 */
export async function interleaved<Name extends string>(samplers: Record<Name, () => number | Promise<number>>, rounds: number, warmUps = 1): Promise<Record<Name, number>> {
  const samples = (Object.keys(samplers) as Name[]).map((name) => ({ name, values: [] as number[] }));
  for (let round = -warmUps; round < rounds; round++) {
    for (const { name, values } of round % 2 === 0 ? samples : samples.toReversed()) {
      const value = await samplers[name]();
      if (round >= 0) values.push(value);
    }
  }
  return Object.fromEntries(samples.map(({ name, values }) => [name, quantile(values, 0.5)])) as Record<Name, number>;
}

/** Answers a list of requests, and gives how many it allowed. */
export type Pass = () => number;

/** A sampler of the seconds that one request takes. It fails if a pass allows any other number than `allowed`. */
export function perRequest(pass: Pass, requests: number, allowed: number): () => number {
  return () => {
    const start = performance.now();
    let passes = 0;
    do {
      if (pass() !== allowed) throw new Error("The answers changed while they were being timed.");
      passes++;
    } while (performance.now() - start < 60);
    return (performance.now() - start) / 1000 / passes / requests;
  };
}
