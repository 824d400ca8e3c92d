import { z } from "zod";
import { Problem } from "../../base/problem";
import { inSlices } from "../../base/work";
import { listOf, settings, textSchema } from "../../policy/schemas";
import { runFiles } from "../../policy/tests/run";
import { Walker } from "../../policy/text/walker";
import { listStoredTests } from "../../store/policy-tests";
import { readJson } from "../body";
import { json, type ApiResponse, type Call, type Route } from "../http";

const runRequest = settings({ files: listOf(settings({ name: textSchema, source: z.string() })).optional() });

async function runTests({ request, runtime, snapshot }: Call): Promise<ApiResponse> {
  const body = new Walker();
  const given = body.check(runRequest, await readJson(request), []);
  if (!given) throw new Problem(400, body.faults);
  return json(await inSlices(runFiles(snapshot, given.files ?? (await listStoredTests(runtime.database)), Date.now())));
}

export const testRoutes: Route[] = [
  { method: "GET", path: "/api/policy-tests", level: "audit", fast: true, handle: async ({ runtime }) => json({ files: await listStoredTests(runtime.database) }) },
  { method: "POST", path: "/api/policy-tests/run", level: "audit", fast: true, handle: runTests },
];
