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

/** A stored `decide` key asks for 10,000 of the large policy's actors, and every decision is logged. */
export async function measureHttp(servers: Servers, seed: number): Promise<Result[]> {
  const { url, api } = await servers.with(policyOf(sizes.large));
  const key: string = (await api.ok("POST", "/api/v1/api-keys", { data: { type: "api-keys", attributes: { name: "bench", kind: "decide" } } })).data.attributes.secret;
  const checks = checksOf(sizes.large, 10_000, 20_000, seed);
  const batches = times(checks.length / batchSize, (i) => checks.slice(i * batchSize, (i + 1) * batchSize));
  for (const batch of batches) {
    const { results } = await api.ask("check-many", { checks: batch.map(({ request }) => request) });
    if (batch.some(({ allowed }, i) => results[i].allowed !== allowed)) throw new Error("`check-many` gave a wrong answer.");
  }
  if (!(await api.ask("check", checks[0]?.request)).traceId) throw new Error("The decision log is off.");
  const singly = checks.map(({ request }) => requestOf("/api/resolver/check", request, key));
  const together = batches.map((batch) => requestOf("/api/resolver/check-many", { checks: batch.map(({ request }) => request) }, key));

  // Searching the log waits until it is written, so that one sample's writes don't fall in the next.
  const thenFlush = async (measured: Promise<number>): Promise<number> => {
    const start = performance.now();
    const perSecond = await measured;
    const loaded = performance.now() - start;
    await api.ok("GET", "/api/v1/decisions?page[size]=1");
    return (perSecond * loaded) / (performance.now() - start);
  };

  const echo = spawn(process.execPath, ["-e", echoServer], { stdio: ["ignore", "pipe", "inherit"] });
  try {
    const echoUrl = `http://127.0.0.1:${Number(String((await once(echo.stdout, "data"))[0]))}`;
    const rates = await interleaved({
      echo: () => throughput(echoUrl, singly, 2),
      check: () => thenFlush(throughput(url, singly, 2)),
      many: async () => batchSize * (await thenFlush(throughput(url, together, 2))),
    }, 7);
    return [
      rate("HTTP `check` at large, fresh and logged, against a bare echo", rates.check, rates.echo, 0.3, 0.5),
      rate(`Decisions through \`check-many\`, ${batchSize} a request, against single checks`, rates.many, rates.check, 8, 20),
    ];
  } finally {
    echo.kill();
  }
}
