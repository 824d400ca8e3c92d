import { describeEvent } from "../../auth/events/describe";
import type { AuthEvent } from "../../auth/events/event";
import { eventsTable } from "../../auth/events/table";
import type { Decision } from "../../store/decisions/entry";
import { decisionsTable } from "../../store/decisions/table";
import { changePages } from "../../store/history/changes";
import { revisionsTable } from "../../store/history/tables";
import { search } from "../../store/search/search";
import type { SearchTable } from "../../store/search/table";
import { Problem } from "../../base/problem";
import type { Call } from "../http";
import type { Report } from "./format";

interface Search {
  q: string;
}

const pageSize = 500;

/**
 * Every row that matches, newest first, so that what is logged meanwhile can't keep it going. No connection is held between pages,
 * so a slow reader costs the database nothing. The first page is read at once, which brings out any mistake in the search.
 */
async function matching<Row>({ runtime }: Call, table: SearchTable<Row>, query: string): Promise<AsyncIterable<Row[]>> {
  const criteria = { query, bareWords: true, now: Date.now() };
  const first = await search(runtime.database, table, { ...criteria, page: { size: pageSize } }).catch((error: unknown) => {
    throw error instanceof Problem ? new Problem(error.status, error.faults.map((fault) => ({ ...fault, source: { parameter: "q" } }))) : error;
  });
  return (async function* () {
    for (let found = first; ; found = await search(runtime.database, table, { ...criteria, page: { size: pageSize, after: found.next } })) {
      yield found.rows;
      if (found.next === null) return;
    }
  })();
}

export async function tracesReport(call: Call, { q }: Search): Promise<Report<Decision>> {
  await call.runtime.decisions.flush();
  return {
    at: Date.now(),
    columns: ["id", "at", "revision", "endpoint", "caller", "requestId", "actor", "resource", "action", "recordId", "tenant", "allowed", "reason", "request", "outcome"],
    pages: await matching(call, decisionsTable, q),
  };
}

const historyColumns = ["revision", "at", "author", "reason", "subject", "kind", "id", "change", "before", "after", "hash"] as const;
type HistoryRow = Record<(typeof historyColumns)[number], unknown>;

/** A row for each change of each revision that matches. */
export async function historyReport(call: Call, { q }: Search): Promise<Report<HistoryRow>> {
  const revisions = await matching(call, revisionsTable, q);
  async function* pages(): AsyncIterable<HistoryRow[]> {
    for await (const found of revisions) {
      for (const { id: revision, at, author, reason, hash } of found) {
        for await (const changes of changePages(call.runtime.database.pool, revision, revision)) {
          yield changes.map((change) => ({ ...change, at, author, reason, hash, change: change.before === null ? "added" : change.after === null ? "removed" : "changed" }));
        }
      }
    }
  }
  return { at: Date.now(), columns: historyColumns, pages: pages() };
}

export async function activityReport(call: Call, { q }: Search): Promise<Report<AuthEvent & { description: string }>> {
  const events = await matching(call, eventsTable, q);
  async function* pages(): AsyncIterable<(AuthEvent & { description: string })[]> {
    for await (const found of events) yield found.map((event) => ({ ...event, description: describeEvent(event) }));
  }
  return { at: Date.now(), columns: ["id", "at", "type", "author", "subject", "description", "detail", "hash"], pages: pages() };
}
