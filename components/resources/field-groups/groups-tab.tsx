import type { ReactNode } from "react";
import { paramOf, type SearchParams } from "@/components/shell/links";
import { Callout } from "@/components/ui/callout";
import { reaches } from "@/lib/auth/levels";
import type { Viewer } from "@/lib/auth/viewer";
import type { Resource } from "@/lib/engine/resource";
import { memberId } from "@/lib/policy/rows";
import { firstRecord, packModel } from "../model-slice";
import { GroupEditor } from "./group-editor";
import { blankGroup } from "./group-form";
import { GroupsTable } from "./groups-table";

/** A resource's field groups, or the one that `?group=` or `?new=` opens. */
export function FieldGroupsTab({ viewer, resource, query }: { viewer: Viewer; resource: Resource; query: SearchParams }): ReactNode {
  const { snapshot, caller } = viewer;
  const name = paramOf(query, "group");
  const isNew = paramOf(query, "new") && reaches(caller.level, "admin");
  const group = isNew ? blankGroup(resource.name) : snapshot.get("fieldGroup", memberId(resource.name, name ?? ""));
  if (!group) {
    return (
      <>
        {name !== undefined && <Callout className="mb-4">{resource.name} has no field group “{name}”.</Callout>}
        <GroupsTable viewer={viewer} resource={resource} query={query} />
      </>
    );
  }
  const packedModel = packModel(snapshot, [resource.name], resource.definition.domain ?? null);
  return <GroupEditor key={group.id} group={group} revision={snapshot.revision} packedModel={packedModel} firstRecord={firstRecord(snapshot, resource.name)} />;
}
