import { links, withQuery } from "../../components/shell/links";
import { interleaved } from "../measure";
import { duration, type Result } from "../result";
import { checksOf, policyOf, sizes } from "../sizes";
import type { Servers } from "./servers";
import { visitor } from "./visit";

const searches = { "with no search": "", "for one actor's denials today": "actor:actor7 allowed:false at:@today", "for all denials": "allowed:false", "for a word that nothing has": "nowhere" };

/** Logs `entries` checks, and makes samplers of the time to the last byte of a page's HTML, which includes the chart. */
async function logging(servers: Servers, entries: number, seed: number): Promise<{ search(q: string): () => Promise<number>; trace(): Promise<number> }> {
  const { url, api } = await servers.with(policyOf(sizes.small));
  const checks = checksOf(sizes.small, sizes.small, Math.min(entries, 5000), seed).map((each) => each.request);
  for (let logged = 0; logged < entries; logged += checks.length) await api.ask("check-many", { checks });
  const { traceId } = await api.ask("check", checks[0]);
  const visit = await visitor(url);
  return { search: (q) => visit(withQuery(links.traces, { q })), trace: visit(links.trace(traceId)) };
}

export async function measureTraces(servers: Servers, seed: number): Promise<Result[]> {
  const [long, short] = [await logging(servers, 1_000_000, seed), await logging(servers, 1000, seed)];
  const pages = [
    ...Object.entries(searches).map(([name, q]) => ({ name: `The traces page ${name}`, samplers: { long: long.search(q), short: short.search(q) } })),
    { name: "One trace's page", samplers: { long: long.trace, short: short.trace } },
  ];
  const results: Result[] = [];
  for (const { name, samplers } of pages) {
    const time = await interleaved(samplers, 7, 2);
    results.push({ measure: `${name}, at a million entries against a thousand`, figures: `${duration(time.long)} against ${duration(time.short)}`, value: time.long / time.short, unit: "×" });
  }
  return results;
}
