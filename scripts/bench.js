// The benchmark is bundled as the server is, so that it measures the code that users run.
import { buildCommand } from "./steps/command.js";
import { buildConsole } from "./steps/console.js";
import { prepare } from "./steps/index.js";
import { inRoot, run } from "./steps/run.js";

async function buildBench() {
  const { build } = await import("esbuild");
  await build({ entryPoints: [inRoot("bench/main.ts"), inRoot("bench/worker.ts")], outdir: inRoot("dist/bench"), bundle: true, splitting: true, format: "esm", platform: "node", target: "node20", packages: "external" });
}

await prepare(buildCommand, buildConsole, buildBench);
// Node 20 can crash when it deoptimises an inlined call into Cedar's WebAssembly. Inlining would save nanoseconds of a millisecond.
await run(process.execPath, ["--no-turbo-inline-js-wasm-calls", inRoot("dist/bench/main.js"), ...process.argv.slice(2)], { loud: true });
