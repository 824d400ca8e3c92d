import { spawn } from "node:child_process";
import { once } from "node:events";
import { interleaved } from "../measure";
import { times } from "../random";
import { rate, type Result } from "../result";
import { checksOf, policyOf, sizes } from "../sizes";
import { requestOf, throughput } from "./load";
import type { Servers } from "./servers";

const echoServer = `
  const server = require("node:http").createServer((request, response) => {
    const chunks = [];
    request.on("data", (chunk) => chunks.push(chunk)).on("end", () => {
      const body = JSON.stringify(JSON.parse(Buffer.concat(chunks)));
      response.writeHead(200, { "content-type": "application/json", "content-length": Buffer.byteLength(body) }).end(body);
    });
  }).listen(0, "127.0.0.1", () => console.log(String(server.address().port)));`;

const batchSize = 100;

type Checks = ReturnType<typeof checksOf>;

const listed = (batch: Checks): object => ({ checks: batch.map(({ request }) => request) });
const withDefaults = (batch: Checks): object => ({ ...batch[0]?.request, record: undefined, checks: batch.map(({ request: { record } }) => ({ record })) });

/** A stored `decide` key asks for 10,000 of the large policy's actors, and every decision is logged. */
export async function measureHttp(servers: Servers, seed: number): Promise<Result[]> {
  const { url, api } = await servers.with(policyOf(sizes.large));
  const key: string = (await api.ok("POST", "/api/v1/api-keys", { data: { type: "api-keys", attributes: { name: "bench", kind: "decide" } } })).data.attributes.secret;
  const [unrelated, pages] = [checksOf(sizes.large, 10_000, 20_000, seed), checksOf(sizes.large, 10_000, 20_000, seed, batchSize)];
  const batchesOf = (checks: Checks): Checks[] => times(checks.length / batchSize, (i) => checks.slice(i * batchSize, (i + 1) * batchSize));
  for (const [checks, bodyOf] of [[unrelated, listed], [pages, withDefaults]] as const) {
    for (const batch of batchesOf(checks)) {
      const { results } = await api.ask("check-many", bodyOf(batch));
      if (batch.some(({ allowed }, i) => results[i].allowed !== allowed)) throw new Error("`check-many` gave a wrong answer.");
    }
  }
  if (!(await api.ask("check", unrelated[0]?.request)).traceId) throw new Error("The decision log is off.");
  const singly = (checks: Checks): Buffer[] => checks.map(({ request }) => requestOf("/api/resolver/check", request, key));
  const together = (checks: Checks, bodyOf: (batch: Checks) => object): Buffer[] => batchesOf(checks).map((batch) => requestOf("/api/resolver/check-many", bodyOf(batch), key));

  // Searching the log waits until it is written, so that one sample's writes don't fall in the next.
  const decisions = (requests: Buffer[], each: number) => async (): Promise<number> => {
    const start = performance.now();
    const perSecond = await throughput(url, requests, 2);
    const loaded = performance.now() - start;
    await api.ok("GET", "/api/v1/decisions?page[size]=1");
    return (each * perSecond * loaded) / (performance.now() - start);
  };

  const echo = spawn(process.execPath, ["-e", echoServer], { stdio: ["ignore", "pipe", "inherit"] });
  try {
    const echoUrl = `http://127.0.0.1:${Number(String((await once(echo.stdout, "data"))[0]))}`;
    const checks = singly(unrelated);
    const rates = await interleaved({
      echo: () => throughput(echoUrl, checks, 2),
      check: decisions(checks, 1),
      many: decisions(together(unrelated, listed), batchSize),
      pageSingly: decisions(singly(pages), 1),
      page: decisions(together(pages, withDefaults), batchSize),
    }, 7);
    return [
      rate("HTTP `check` at large, fresh and logged, against a bare echo", rates.check, rates.echo, 0.3, 0.5),
      rate(`\`check-many\` on one actor's ${batchSize} records, against single checks`, rates.page, rates.pageSingly, 8, 20),
      rate(`\`check-many\` on ${batchSize} unrelated checks, against single checks`, rates.many, rates.check, 8, 20),
    ];
  } finally {
    echo.kill();
  }
}
