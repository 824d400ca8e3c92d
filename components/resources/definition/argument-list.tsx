"use client";

import type { ReactNode } from "react";
import { Checkbox } from "@/components/ui/checkbox";
import { Input } from "@/components/ui/input";
import type { ArgumentDefinition } from "@/lib/engine/definitions";
import { NameBadges } from "../name-badges";
import { NameChoices } from "../name-choices";
import { withMember } from "./entries";
import { EntryList, type EntryListProps } from "./entry-list";

interface ArgumentListProps extends EntryListProps<ArgumentDefinition> {
  actions: readonly string[];
  /** The id of a `datalist` of the paths that an argument could be read from. */
  paths: string;
  scopesUsing: ReadonlyMap<string, readonly string[]>;
}

export function ArgumentList({ actions, paths, scopesUsing, ...list }: ArgumentListProps): ReactNode {
  return (
    <EntryList<ArgumentDefinition>
      {...list}
      noun="argument"
      example="region"
      blank={{}}
      headers={["Read from the record at", "Scopes that use it"]}
      columns="sm:grid-cols-[1fr_1fr_1fr_1.75rem]"
      cells={({ saved, value }, set) => (
        <>
          <Input mono aria-label="Read from the record at" list={paths} value={value.fromPath ?? ""} placeholder="The request sends it" onChange={(event) => set(withMember(value, "fromPath", event.target.value.trim()))} />
          <span className="max-sm:col-span-2"><NameBadges names={scopesUsing.get(saved ?? "") ?? []} most={2} /></span>
        </>
      )}
      details={({ value }, set) => (value.fromPath !== undefined || value.forActions) && (
        <>
          <Checkbox label="Only for some actions" checked={value.forActions !== undefined} onChange={(event) => set(withMember(value, "forActions", event.target.checked ? [] : undefined))} />
          {value.forActions && (
            <NameChoices legend="Actions" hint="For any other it is absent, so a scope that needs it allows nothing." names={actions} chosen={value.forActions} onChange={(forActions) => set({ ...value, forActions })} />
          )}
        </>
      )}
    />
  );
}
