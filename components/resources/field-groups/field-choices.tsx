"use client";

import type { ReactNode } from "react";
import { useCanEdit } from "@/components/shell/viewer";
import { Checkbox } from "@/components/ui/checkbox";
import { Select } from "@/components/ui/input";
import { own } from "@/lib/base/json";
import { maskNames, type MaskName } from "@/lib/engine/definitions";
import { fieldNames } from "@/lib/engine/field-groups";
import type { Resource } from "@/lib/engine/resource";
import { lists, withField, type GroupForm } from "./group-form";

const maskWords: Record<MaskName, string> = { redact: "Redact: ***", last4: "Last four: ***1234", email: "Email: a***@example.com" };

export function FieldChoices({ resource, form, onChange }: { resource: Resource; form: GroupForm; onChange: (members: Partial<GroupForm>) => void }): ReactNode {
  const canEdit = useCanEdit();
  const names = fieldNames(resource.shape);
  const shownAnyway = resource.ungrouped;

  function setMask(field: string, mask: MaskName | ""): void {
    const others = Object.entries(form.mask).filter(([name]) => name !== field);
    onChange({ mask: Object.fromEntries(mask === "" ? others : [...others, [field, mask]]) });
  }

  function setAll(all: boolean): void {
    const listed = names.filter((name) => lists(form, name));
    onChange(all ? { fields: "all", except: [] } : { fields: listed, except: [] });
  }

  return (
    <fieldset disabled={!canEdit} className="flex min-w-0 flex-col gap-2">
      <legend className="mb-1 font-medium">Fields</legend>
      <Checkbox label="All fields, except those that I untick" hint="Attributes that are added later join the group too." checked={form.fields === "all"} onChange={(event) => setAll(event.target.checked)} />
      <ul className="divide-y rounded-lg border">
        {names.map((name) => {
          const parent = form.inherits.find((group) => resource.fieldGroups.get(group)?.fields.has(name));
          const listed = lists(form, name);
          return (
            <li key={name} className="flex min-h-11 items-center gap-3 px-3 py-1">
              <Checkbox
                className="flex-1"
                label={<span className="font-mono text-xs">{name}</span>}
                hint={parent ? `Inherited from ${parent}` : shownAnyway.has(name) && !listed && (name === resource.shape.primaryKey ? "The primary key, which every reader sees" : "In no group, so every reader sees it")}
                checked={listed || parent !== undefined}
                disabled={parent !== undefined && !listed}
                onChange={(event) => onChange(withField(form, name, event.target.checked))}
              />
              {(listed || parent) && (
                <Select aria-label={`Mask for ${name}`} className="w-36 sm:w-52" value={own(form.mask, name) ?? ""} onChange={(event) => setMask(name, event.target.value as MaskName | "")}>
                  <option value="">No mask</option>
                  {maskNames.map((mask) => <option key={mask} value={mask}>{maskWords[mask]}</option>)}
                </Select>
              )}
            </li>
          );
        })}
      </ul>
    </fieldset>
  );
}
