import { setTimeout as sleep } from "node:timers/promises";
import { quantile, timed } from "../measure";
import { duration, rounded, type Result } from "../result";
import { checksOf, policyOf, rolesOf, sharesOf, sizes } from "../sizes";
import { latenciesDuring, requestOf, throughput } from "./load";
import { measurePages } from "./pages";
import { megabytesOf, type Servers, type Service } from "./servers";
import { measureWrites } from "./writes";

/** Makes the function that shows how checks fare while some work runs, against how they fare alone. */
async function stallsOn({ url }: Service, checks: readonly Buffer[]): Promise<(name: string, work: () => Promise<unknown>) => Promise<Result>> {
  await throughput(url, checks, 1);
  await sleep(500);
  const alone = quantile(await latenciesDuring(url, checks, () => sleep(4000)), 0.99);
  return async (name, work) => {
    let took = 0;
    const latencies = await latenciesDuring(url, checks, async () => (took = await timed(work)));
    const [p99, worst] = [quantile(latencies, 0.99), quantile(latencies, 1)];
    const figures = `${duration(p99)} against ${duration(alone)}; worst ${duration(worst)}; the work took ${duration(took)}`;
    return { measure: `Checks' 99th percentile during ${name}, against alone`, figures, value: p99 / alone, unit: "×" };
  };
}

/** The highest resident memory while `work` runs. */
async function peakDuring(server: Service, work: () => Promise<unknown>): Promise<number> {
  let peak = 0;
  const watch = setInterval(() => (peak = Math.max(peak, megabytesOf(server))), 1000);
  await work().finally(() => clearInterval(watch));
  return Math.max(peak, megabytesOf(server));
}

export async function measureHuge(servers: Servers, seed: number): Promise<Result[]> {
  const checks = checksOf(sizes.large, sizes.large, 100_000, seed).map(({ request }) => requestOf("/api/resolver/check", request));
  const stalls: Result[] = [];

  const importer = await servers.with(policyOf(sizes.large));
  const beforeShares: number = (await importer.api.ok("GET", "/api/resolver/permissions?actor=actor0")).revision;
  const shares = JSON.stringify({ version: 1, shares: sharesOf(1_000_000, seed) });
  const duringImport = await stallsOn(importer, checks);
  const importPeak = await peakDuring(importer, async () => stalls.push(await duringImport("an import of a million shares", () => importer.api.ok("PUT", "/api/policy?sections=shares", shares))));
  await servers.stopAll();

  const huge = await servers.start({ databaseUrl: importer.databaseUrl });
  const started = megabytesOf(huge);
  const writes = await measureWrites(huge, await servers.with(policyOf(sizes.small)));
  const pages = await measurePages(huge, await servers.start({ sample: true }));
  const serving = await peakDuring(huge, () => throughput(huge.url, checks, 15));

  const during = await stallsOn(huge, checks);
  const roles = JSON.stringify({ version: 1, roles: rolesOf(sizes.large, "always") });
  const question = { resource: "data7", action: "read", id: "record7" };
  stalls.push(await during("a preview of a change to every role", () => huge.api.ok("PUT", "/api/policy?sections=roles&dryRun=true", roles)));
  stalls.push(await during("twenty who-can queries", async () => {
    for (let i = 0; i < 20; i++) await huge.api.ask("who-can", { ...question, resource: `data${i}` });
  }));
  stalls.push(await during("an explanation as of before the import", () => huge.api.ask("explain", { ...question, actor: "actor7", asOf: beforeShares })));

  const goal = { is: "at most", must: 1500, aim: 600 } as const;
  return [
    ...writes,
    ...pages,
    { measure: "The server's memory at huge, under load from all actors", figures: `${rounded(started)} MB once started`, value: serving, unit: " MB", goal },
    { measure: "The server's memory while it imports a million shares", figures: "the peak", value: importPeak, unit: " MB", goal },
    ...stalls,
  ];
}
