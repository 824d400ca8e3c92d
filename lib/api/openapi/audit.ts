import { objectOf, type Endpoint } from "../../jsonapi/openapi/document";
import { query } from "../../jsonapi/openapi/parameters";
import { formats } from "../reports/format";
import { answering } from "./answering";

const shared = { method: "GET", tags: ["reports"] };
const format = query("format", "The default is `csv`.", { enum: [...formats] });

function report(name: string, summary: string, description: string, parameters = [query("q", "A Dequel search, such as `at:@today`.")]): Endpoint {
  return {
    ...shared, path: `/api/reports/${name}`, operationId: `${name}Report`, summary, description, parameters: [format, ...parameters],
    responses: answering("The rows.", { type: "array", items: { type: "object" } }, ["application/json", "text/csv"]),
  };
}

export const auditEndpoints: Endpoint[] = [
  report("access", "Who can do what", "A row for each actor, resource and action with any access, and where it comes from.", [
    query("asOf", "A revision or a time."),
    ...["actor", "resource", "action", "tenant"].map((name) => query(name, `Only this ${name}.`)),
  ]),
  report("traces", "The decision log", "A row for each entry, newest first."),
  report("history", "The policy's history", "A row for each change, with its revision's author and reason."),
  report("activity", "Console activity", "A row for each sign-in, and each change to users, keys and settings."),
  {
    ...shared, path: "/api/history/verify", operationId: "verifyHistory", summary: "Check the hash chains",
    description: "Names the first revision, and the first console event, that is missing or altered.",
    responses: answering("What was found.", objectOf({ intact: { type: "boolean" }, revisions: { type: "object" }, events: { type: "object" } }, ["intact", "revisions", "events"])),
  },
];
