"use client";

import type { ReactNode } from "react";
import { Select } from "@/components/ui/input";
import { actionTypes, type ActionType } from "@/lib/engine/definitions";
import { UsageLink } from "../usage-link";
import { EntryList, type EntryListProps } from "./entry-list";

const typeWords: Record<ActionType, string> = {
  read: "Reads records",
  create: "Creates a record",
  update: "Updates a record",
  destroy: "Destroys a record",
  action: "Generic: needs no record",
};

export function ActionList({ resource, usage, ...list }: EntryListProps<ActionType> & { resource: string; usage: ReadonlyMap<string, number> }): ReactNode {
  return (
    <EntryList<ActionType>
      {...list}
      noun="action"
      example="approve"
      blank="update"
      headers={["Type", "In roles"]}
      columns="sm:grid-cols-[1fr_1fr_1fr_1.75rem]"
      isFixed={({ saved }) => saved !== null && usage.has(saved)}
      cells={({ saved, value }, set) => (
        <>
          <Select aria-label="Type" value={value} onChange={(event) => set(event.target.value as ActionType)}>
            {actionTypes.map((type) => <option key={type} value={type}>{typeWords[type]}</option>)}
          </Select>
          <span className="max-sm:hidden">{saved !== null && <UsageLink resource={resource} part="action" names={[saved, `${value}*`, "*"]} usage={usage} />}</span>
        </>
      )}
    />
  );
}
