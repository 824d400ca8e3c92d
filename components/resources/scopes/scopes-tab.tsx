import type { ReactNode } from "react";
import { paramOf, type SearchParams } from "@/components/shell/links";
import { Callout } from "@/components/ui/callout";
import { reaches } from "@/lib/auth/levels";
import type { Viewer } from "@/lib/auth/viewer";
import { memberId, type ActorRow } from "@/lib/policy/rows";
import type { Snapshot } from "@/lib/policy/snapshot";
import { firstRecord, packModel } from "../model-slice";
import { ScopeEditor } from "./scope-editor";
import { scopeBodyOf, type ScopeOwner } from "./scope-form";
import { ScopesTable } from "./scopes-table";

const sampled = 500;

/** Actors' attributes aren't declared, so completion learns their names from some actors. The one with the most comes first. */
function someActors(snapshot: Snapshot): ActorRow[] {
  const actors: ActorRow[] = [];
  for (const actor of snapshot.all("actor")) if (actors.push(actor) === sampled) break;
  return actors.sort((a, b) => Object.keys(b.attributes).length - Object.keys(a.attributes).length || a.id.localeCompare(b.id));
}

/** The scopes of a resource or a domain, or the one that `?scope=` or `?new=` opens. */
export function ScopesTab({ viewer: { snapshot, caller }, owner, query }: { viewer: Viewer; owner: ScopeOwner; query: SearchParams }): ReactNode {
  const resourceRow = (owner.kind === "resource" && snapshot.get("resource", owner.id)) || null;
  const names = resourceRow ? [owner.id] : snapshot.where("resource", "domain", owner.id).map(({ id }) => id);
  const name = paramOf(query, "scope");
  const scope = name === undefined ? undefined : snapshot.get(resourceRow ? "scope" : "domainScope", memberId(owner.id, name));
  if (!scope && !(paramOf(query, "new") && reaches(caller.level, "admin"))) {
    return (
      <>
        {name !== undefined && <Callout className="mb-4">{owner.id} has no scope “{name}” of its own.</Callout>}
        <ScopesTable snapshot={snapshot} owner={owner} resources={names.flatMap((each) => snapshot.model.resources.get(each) ?? [])} query={query} />
      </>
    );
  }
  const actors = someActors(snapshot);
  return (
    <ScopeEditor
      key={scope?.id ?? owner.id}
      owner={owner}
      scope={scope ? scopeBodyOf(scope) : null}
      resourceRow={resourceRow}
      revision={snapshot.revision}
      packedModel={packModel(snapshot, names, resourceRow ? resourceRow.domain : owner.id)}
      actorAttributes={[...new Set(actors.flatMap(({ attributes }) => Object.keys(attributes)))].slice(0, sampled)}
      firstRecords={new Map(names.map((each) => [each, firstRecord(snapshot, each)]))}
      firstActor={actors[0] ? { id: actors[0].id, values: actors[0].attributes } : null}
    />
  );
}
