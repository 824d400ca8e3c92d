import { createHash } from "node:crypto";
import { links, withQuery } from "@/components/shell/links";
import { inSlices } from "@/lib/base/work";
import { isError } from "@/lib/engine/finding";
import type { Draft } from "@/lib/policy/draft";
import { impactOf } from "@/lib/policy/impact";
import { review } from "@/lib/policy/review";
import type { Database, Queryable } from "@/lib/store/database";
import { firstChanges } from "@/lib/store/history/changes";
import { findRevisions } from "@/lib/store/history/revisions";
import { brokenStoredTests } from "@/lib/store/policy-tests";
import type { LaterRevision, Preview } from "./preview";
import type { Proposal } from "./proposal";
import type { Staged } from "./stage";

const most = { findings: 200, conflicts: 50, changes: 100, revisions: 5, changesOfOthers: 8 };

/** What the admin is shown before a staged draft is saved. */
export async function buildPreview(database: Database, draft: Draft, staged: Staged, watch: Proposal["watch"]): Promise<Preview> {
  const shown: Omit<Preview, "revision" | "digest"> = {
    findings: staged.errors.slice(0, most.findings),
    conflicts: staged.conflicts.slice(0, most.conflicts),
    meanwhile: watch ? await savedSince(database.pool, watch, draft.base.revision) : [],
    changes: [],
    changeCount: 0,
    impact: null,
    brokenTests: [],
    ...(staged.errors.length + staged.conflicts.length === 0 && (await effectsOf(database, draft))),
  };
  return { ...shown, revision: draft.base.revision, digest: createHash("sha256").update(JSON.stringify(shown)).digest("hex") };
}

async function effectsOf(database: Database, draft: Draft): Promise<Partial<Preview>> {
  const now = Date.now();
  const reviewed = await inSlices(review(draft, now));
  const { changes, findings } = reviewed;
  // Nobody can hold a role before it exists, so that is no news.
  const news = findings.filter(({ code, id }) => code !== "unused_role" || draft.base.get("role", id)).slice(0, most.findings);
  if (findings.some(isError)) return { findings: news.filter(isError) };
  const broken = await brokenStoredTests(database, reviewed, now);
  return {
    findings: news,
    changes: changes.slice(0, most.changes),
    changeCount: changes.length,
    impact: await inSlices(impactOf(reviewed, now)),
    brokenTests: broken.map(({ id, name, detail }) => ({ name, detail, href: withQuery(links.tests, { open: id }) })),
  };
}

async function savedSince(connection: Queryable, { subject, revision }: NonNullable<Proposal["watch"]>, latest: number): Promise<LaterRevision[]> {
  if (revision >= latest) return [];
  const { rows } = await connection.query<{ id: number }>(
    "SELECT DISTINCT revision_id AS id FROM changes WHERE subject = $1 AND revision_id > $2 AND revision_id <= $3 ORDER BY id DESC LIMIT $4",
    [subject, revision, latest, most.revisions],
  );
  const ids = rows.map(({ id }) => id);
  const changes = await firstChanges(connection, ids, most.changesOfOthers, subject);
  return (await findRevisions(connection, ids)).map(({ id, author, reason }) => ({ revision: id, author, reason, changes: changes.get(id)?.changes ?? [], changeCount: changes.get(id)?.total ?? 0 }));
}
