import type { Viewer } from "@/lib/auth/viewer";
import { capabilitiesOn } from "@/lib/engine/capabilities";
import { grantsHeld } from "@/lib/engine/introspect";
import type { CheckRequest } from "@/lib/policy/ask";
import type { Snapshot } from "@/lib/policy/snapshot";
import { subjectFor } from "@/lib/policy/subject";

export interface Progress {
  hasResource: boolean;
  hasGrant: boolean;
  hasHolder: boolean;
  hasKey: boolean;
  hasAsked: boolean;
}

export async function progressOf({ snapshot, runtime }: Viewer): Promise<Progress> {
  const { rows } = await runtime.database.pool.query<Pick<Progress, "hasKey" | "hasAsked">>(
    `SELECT EXISTS (SELECT FROM api_keys) AS "hasKey", EXISTS (SELECT FROM decisions) OR EXISTS (SELECT FROM api_keys WHERE last_used_at IS NOT NULL) AS "hasAsked"`,
  );
  const hasGrant = snapshot.count("permission") > 0;
  const hasHolder = snapshot.count("assignment") > 0;
  const hasAsked = hasGrant && hasHolder && (rows[0]?.hasAsked ?? false);
  return { hasResource: snapshot.count("resource") > 0, hasGrant, hasHolder, hasKey: hasAsked || (rows[0]?.hasKey ?? false), hasAsked };
}

const mostTried = 20;

/** Something that one of the first few actors may do: to every record, if there is such a thing. */
export function firstQuestion(snapshot: Snapshot, now: number): CheckRequest | undefined {
  let partial: CheckRequest | undefined;
  let tried = 0;
  for (const { id: actor } of snapshot.all("actor")) {
    if (++tried > mostTried) break;
    const subject = subjectFor(snapshot, { actor, tenant: null }, now);
    const named = grantsHeld(subject).slice(0, mostTried).map(({ permission }) => permission.resource);
    for (const name of new Set(named.includes("*") ? [...snapshot.model.resources.keys()].slice(0, mostTried) : named)) {
      const resource = snapshot.model.resources.get(name);
      for (const { action, access } of resource ? capabilitiesOn(subject, resource) : []) {
        if (access === "all") return { actor, resource: name, action, tenant: null };
        if (access === "some") partial ??= { actor, resource: name, action, tenant: null };
      }
    }
  }
  return partial;
}
