import { runTool } from "./run.js";
import { makeIfStale } from "./stamp.js";

/** Generates Prisma's client. That needs no schema engine, but Prisma would download one unless it is told of some executable. */
export function generate() {
  const env = { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: "1" };
  return makeIfStale("lib/store/generated", ["prisma/schema"], () => runTool("prisma/build/index.js", ["generate"], { env }));
}
