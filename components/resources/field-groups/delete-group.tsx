import type { ReactNode } from "react";
import { removing } from "@/components/save/edits";
import { links, type Query } from "@/components/shell/links";
import type { FieldGroupRow } from "@/lib/policy/rows";
import { DeleteMember } from "../delete-member";

export const groupsHref = (resource: string, query: Query = {}): string => links.resource(resource, { tab: "field-groups", ...query });

export function DeleteGroup({ group, place }: { group: FieldGroupRow; place: "row" | "page" }): ReactNode {
  const description = "Any of its attributes that is in no other group will be shown to every reader.";
  return <DeleteMember name={group.name} edit={removing("fieldGroup", group)} description={description} place={place} listHref={groupsHref(group.resource)} />;
}
