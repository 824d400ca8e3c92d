import { execFileSync } from "node:child_process";
import { startScratchServer } from "../../lib/store/testing/scratch-server";

/** Brings the build up to date, and starts the PostgreSQL on which every worker makes its databases. */
export default async function setup() {
  if (!process.env.GRANTBOOK_TEST_URL) execFileSync(process.execPath, [`${import.meta.dirname}/../../scripts/build.js`], { stdio: "inherit" });
  const { url, stop } = await startScratchServer();
  process.env.GRANTBOOK_TEST_POSTGRES = url;
  return stop;
}
