"use client";

import type { ReactNode } from "react";
import { Input, Select } from "@/components/ui/input";
import type { AttributeDefinition } from "@/lib/engine/definitions";
import { valueTypes, type ValueType } from "@/lib/expr/values";
import { nameOf } from "./entries";
import { EntryList, type EntryListProps } from "./entry-list";

const attributeOf = (type: ValueType, column: string): AttributeDefinition => (column === "" ? type : { type, column });

export function TypeSelect({ value, onChange, label = "Type" }: { value: ValueType; onChange: (type: ValueType) => void; label?: string }): ReactNode {
  return (
    <Select aria-label={label} value={value} onChange={(event) => onChange(event.target.value as ValueType)}>
      {valueTypes.map((type) => <option key={type} value={type}>{type.replace(/(.*)\[\]/, "list of $1s")}</option>)}
    </Select>
  );
}

export function AttributeList({ embedded, ...list }: EntryListProps<AttributeDefinition> & { embedded?: boolean }): ReactNode {
  const storedAs = embedded ? "Key in the JSON" : "Column";
  return (
    <EntryList<AttributeDefinition>
      {...list}
      noun={embedded ? "embedded attribute" : "attribute"}
      example={embedded ? "city" : "status"}
      blank="string"
      headers={["Type", storedAs]}
      columns="sm:grid-cols-[1fr_1fr_1fr_1.75rem]"
      cells={(entry, set) => {
        const { type = "string", column = "" } = typeof entry.value === "string" ? { type: entry.value } : entry.value;
        return (
          <>
            <TypeSelect value={type} onChange={(next) => set(attributeOf(next, column))} />
            <span aria-hidden className="text-right text-xs text-muted sm:hidden">{storedAs}</span>
            <Input mono aria-label={storedAs} value={column} placeholder={nameOf(entry) || "Same as the name"} onChange={(event) => set(attributeOf(type, event.target.value.trimStart()))} />
          </>
        );
      }}
    />
  );
}
