import { z } from "zod";
import { limits } from "../base/limits";
import { inSlices } from "../base/work";
import { exportPolicy } from "../policy/file/export";
import { replacing } from "../policy/file/load";
import { readPolicyFile } from "../policy/file/read";
import { parseSections } from "../policy/file/sections";
import { readImport } from "../policy/import/read";
import { dateOrders, importKinds } from "../policy/import/tables";
import { oneOf } from "../policy/schemas";
import { inChunks } from "../policy/text/chunks";
import { writeDocument } from "../policy/text/write";
import type { ApiResponse, Call, Route } from "./http";
import { withProgress } from "./policy/progress";
import { etagOf, namesRevision, propose } from "./policy/propose";
import { charsetOf, flag, readQuery } from "./policy/query";
import { testRoutes } from "./policy/test-routes";

/** Of the types that `Accept` prefers, the first that is JSON or YAML. */
function prefersYaml(accept = ""): boolean {
  const weight = (type: string): number => Number(/;\s*q=([\d.]+)/.exec(type)?.[1] ?? 1);
  const types = accept.split(",").filter((type) => /json|ya?ml/i.test(type) && weight(type) > 0);
  return /ya?ml/i.test(types.sort((a, b) => weight(b) - weight(a))[0] ?? "");
}

async function getPolicy({ request, snapshot }: Call): Promise<ApiResponse> {
  const query = readQuery(request, { sections: z.string(), format: oneOf(["json", "yaml"]) });
  const sections = parseSections(query.sections);
  const syntax = query.format ?? (prefersYaml(request.header("accept")) ? "yaml" : "json");
  const headers = { etag: etagOf(snapshot.revision), "grantbook-revision": String(snapshot.revision), vary: "Accept" };
  if (namesRevision(request.header("if-none-match") ?? "", snapshot.revision)) return { status: 304, headers, body: null };
  const file = await inSlices(exportPolicy(snapshot, sections));
  return { status: 200, headers: { ...headers, "content-type": `application/${syntax}` }, body: inChunks(writeDocument(file, syntax)) };
}

async function putPolicy(call: Call): Promise<ApiResponse> {
  const { request } = call;
  const query = readQuery(request, { dryRun: flag, sections: z.string(), encoding: z.string() });
  const sections = parseSections(query.sections);
  // YAML takes in JSON, so it serves for whatever isn't said to be JSON.
  const syntax = /^[^;]*json/i.test(request.header("content-type") ?? "") ? "json" : "yaml";
  const bytes = await request.bytes(limits.policyBytes);
  return withProgress(call, async (report) => {
    const file = await inSlices(readPolicyFile(bytes, { syntax, sections, encoding: query.encoding ?? charsetOf(request) }));
    return propose(call, replacing(file), query.dryRun ?? false, report);
  });
}

async function postImport(call: Call): Promise<ApiResponse> {
  const { request } = call;
  const shape = { dryRun: flag, kind: oneOf(importKinds), replace: flag, declare: flag, dateOrder: oneOf(dateOrders), encoding: z.string() };
  const { dryRun = false, ...options } = readQuery(request, shape);
  const bytes = await request.bytes(limits.policyBytes);
  return withProgress(call, async (report) => {
    const proposal = await readImport(bytes, { encoding: charsetOf(request), ...options }, (fraction) => report({ stage: "reading", fraction }));
    return { kind: proposal.kind, ...(await propose(call, proposal, dryRun, report)) };
  });
}

export const policyRoutes: Route[] = [
  { method: "GET", path: "/api/policy", level: "audit", fast: true, handle: getPolicy },
  { method: "PUT", path: "/api/policy", level: "admin", fast: true, handle: putPolicy },
  { method: "POST", path: "/api/import", level: "admin", fast: true, handle: postImport },
  ...testRoutes,
];
