import { z } from "zod";
import { Problem } from "../../base/problem";
import { verifyEvents } from "../../auth/events/chain";
import { verifyRevisions } from "../../store/history/verify";
import { json, type Call, type Route } from "../http";
import { accessReport } from "./access";
import { encode, formats, mediaTypes, type Report } from "./format";
import { activityReport, historyReport, tracesReport } from "./logs";

const format = z.enum(formats).default("csv");
const searchParameters = z.strictObject({ format, q: z.string().default("") });
const accessParameters = z.strictObject({
  format,
  asOf: z.string().optional(),
  tenant: z.string().optional(),
  actor: z.string().optional(),
  resource: z.string().optional(),
  action: z.string().optional(),
});

function parametersOf<T>(schema: z.ZodType<T>, query: string): T {
  const result = schema.safeParse(Object.fromEntries([...new URLSearchParams(query)].filter(([, value]) => value !== "")));
  if (result.success) return result.data;
  throw new Problem(400, result.error.issues.map((issue) => {
    const parameter = String(issue.code === "unrecognized_keys" ? issue.keys[0] : issue.path[0]);
    const detail = issue.code === "unrecognized_keys" ? `This report has no parameter \`${parameter}\`.` : "`format` must be `csv` or `json`.";
    return { code: "invalid_parameter", detail, source: { parameter } };
  }));
}

/** `open` finds every mistake in the request, since once the stream has begun its status can't change. */
function reportRoute<Given extends { format: z.output<typeof format> }, Row>(name: string, schema: z.ZodType<Given>, open: (call: Call, given: Given) => Promise<Report<Row>>): Route {
  return {
    method: "GET",
    path: `/api/reports/${name}`,
    level: "audit",
    async handle(call) {
      const given = parametersOf(schema, call.request.query);
      const report = await open(call, given);
      const file = `grantbook-${name}-${new Date(report.at).toISOString().slice(0, 10)}.${given.format}`;
      const headers = { "content-type": mediaTypes[given.format], "content-disposition": `attachment; filename="${file}"`, "cache-control": "no-store" };
      return { status: 200, headers, body: encode(report, given.format) };
    },
  };
}

export const auditRoutes: Route[] = [
  reportRoute("access", accessParameters, accessReport),
  reportRoute("traces", searchParameters, tracesReport),
  reportRoute("history", searchParameters, historyReport),
  reportRoute("activity", searchParameters, activityReport),
  {
    method: "GET",
    path: "/api/history/verify",
    level: "audit",
    async handle({ runtime: { database } }) {
      const [revisions, events] = [await verifyRevisions(database), await verifyEvents(database)];
      return json({ intact: revisions.intact && events.intact, revisions, events }, 200, { "cache-control": "no-store" });
    },
  },
];
