import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { Argument, Command } from "commander";
import { startEmbedded } from "../lib/cli/embedded/start";
import { createDatabase } from "../lib/store/testing/scratch-server";
import { chartOf } from "./chart";
import { measureGrowth } from "./growth";
import { comparePeers } from "./peers/compare";
import { tableOf, type Result } from "./result";
import { measureHttp } from "./service/http";
import { measureHuge } from "./service/huge";
import { measureLoading } from "./service/loading";
import { Servers } from "./service/servers";
import { measureTraces } from "./service/traces";
import { measureSql } from "./sql";

const names = ["peers", "growth", "sql", "http", "loading", "huge", "traces"] as const;

const command = new Command("npm run bench --")
  .addArgument(new Argument("[parts...]", "the parts to run; all by default").choices(names))
  .option("--seed <number>", "for the policies and requests", (text) => Number.parseInt(text, 10), 1)
  .option("--chart <file>", "write the peers' chart to this SVG file")
  .parse();
const { seed, chart } = command.opts<{ seed: number; chart?: string }>();

// The database is as durable as a real one, in a folder of its own.
const dataDir = fs.mkdtempSync(path.join(os.tmpdir(), "grantbook-bench-"));
const postgres = await startEmbedded(dataDir, {});
const servers = new Servers(postgres.url);

async function cleanUp(): Promise<void> {
  await servers.stopAll();
  await postgres.stop();
  fs.rmSync(dataDir, { recursive: true, force: true });
}
process.once("SIGINT", () => void cleanUp().finally(() => process.exit(130)));

const parts: Record<(typeof names)[number], () => Promise<Result[]>> = {
  async peers() {
    const { results, seconds } = await comparePeers(seed);
    if (chart) fs.writeFileSync(chart, chartOf(seconds));
    return results;
  },
  growth: () => measureGrowth(seed),
  sql: async () => measureSql(await createDatabase(postgres.url)),
  http: () => measureHttp(servers, seed),
  loading: () => measureLoading(servers),
  huge: () => measureHuge(servers, seed),
  traces: () => measureTraces(servers, seed),
};

try {
  const results: Result[] = [];
  for (const name of names.filter((each) => command.args.length === 0 || command.args.includes(each))) {
    console.error(`Measuring: ${name}`);
    results.push(...(await parts[name]()));
    await servers.stopAll();
  }
  console.log(`\n${os.availableParallelism()} cores of ${os.cpus()[0]?.model}, ${Math.round(os.totalmem() / 2 ** 30)} GB, ${os.type()}, Node ${process.versions.node}, seed ${seed}\n`);
  console.log(tableOf(results));
} finally {
  await cleanUp();
}
