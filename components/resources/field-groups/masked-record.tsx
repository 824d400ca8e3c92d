"use client";

import { Asterisk, Eye, EyeOff } from "lucide-react";
import type { ReactNode } from "react";
import { Picker } from "@/components/picker/picker";
import { Table, Td, Th } from "@/components/table/table-parts";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { Blank } from "@/components/ui/description-list";
import { Field } from "@/components/ui/field";
import { own } from "@/lib/base/json";
import { fieldNames } from "@/lib/engine/field-groups";
import { applyView, viewOf } from "@/lib/engine/redact";
import type { Resource } from "@/lib/engine/resource";
import { field } from "@/lib/expr/tree";
import { useStored, type Stored } from "../values/use-stored";
import { textFrom } from "../values/value-text";
import { exampleRecord } from "./example-record";

/** A record as a reader who holds only this field group gets it. */
export function MaskedRecord({ resource, group, firstRecord }: { resource: Resource; group: string; firstRecord: Stored | null }): ReactNode {
  const [known, pick] = useStored({ resource: resource.name }, firstRecord);
  const stored = known ? { [resource.key.name]: known.id, ...known.values } : exampleRecord(resource.shape);
  const view = viewOf(resource, [{ fieldGroup: group, route: { resource, relation: null, key: field(resource.key), scope: () => undefined } }]);
  const { record, hidden } = applyView(resource, view, stored);

  function stateOf(name: string): ReactNode {
    if (!view.fields?.has(name)) return <Badge><EyeOff aria-hidden />Hidden</Badge>;
    if (view.masks.has(name)) return <Badge tone="warning"><Asterisk aria-hidden />Masked</Badge>;
    return <Badge tone="success"><Eye aria-hidden />{resource.ungrouped.has(name) ? "Shown to all" : "Shown"}</Badge>;
  }

  return (
    <Card role="region" aria-label="What a reader sees" className="flex flex-col gap-4 self-start">
      <h3 className="text-base font-semibold">What a reader sees</h3>
      {firstRecord && <Field label="Known record"><Picker kind="record" resource={resource.name} placeholder="A made-up example" value={known?.id ?? null} onChange={(id) => void pick(id)} /></Field>}
      <Table label="The masked record">
        <thead><tr><Th>Field</Th><Th>Value</Th><Th>State</Th></tr></thead>
        <tbody>
          {[...new Set([...fieldNames(resource.shape), ...hidden])].map((name) => (
            <tr key={name}>
              <Td className="font-mono text-xs wrap-anywhere">{name}</Td>
              <Td className="font-mono text-xs wrap-anywhere">{textFrom(own(record, name), "string") || <Blank />}</Td>
              <Td className="w-px whitespace-nowrap">{stateOf(name)}</Td>
            </tr>
          ))}
        </tbody>
      </Table>
      <p className="text-xs text-muted">
        {!known && "The values are made up. "}The primary key, and attributes that are in no group, are shown to every reader. To hide an attribute from this group, put it in another.
      </p>
    </Card>
  );
}
