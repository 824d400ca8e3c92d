import { Tags } from "lucide-react";
import type { ReactNode } from "react";
import { links } from "@/components/shell/links";
import { Table, Td, Th } from "@/components/table/table-parts";
import { Card, Section } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { NameLink } from "@/components/ui/link";
import { own } from "@/lib/base/json";
import type { Model } from "@/lib/engine/model";
import { inputsOf } from "@/lib/engine/needs";
import type { ActorRow } from "@/lib/policy/rows";
import { EditAttributes } from "./actor-dialog";
import { Chips } from "./chips";

/** For each attribute of an actor that some scope reads, the resources that have such a scope. */
function readersIn(model: Model): Map<string, string[]> {
  const readers = new Map<string, string[]>();
  for (const resource of model.resources.values()) {
    for (const name of inputsOf(resource).actor.keys()) if (name !== "id" && !readers.get(name)?.push(resource.name)) readers.set(name, [resource.name]);
  }
  return readers;
}

export function ActorAttributes({ actor, model }: { actor: ActorRow; model: Model }): ReactNode {
  const readers = readersIn(model);
  const names = [...new Set([...Object.keys(actor.attributes), ...readers.keys()])];
  if (names.length === 0) {
    return <Card flush><EmptyState icon={<Tags />} title="No attributes" action={<EditAttributes actor={actor} />}>Give the actor a region or a department, and scopes can compare records with it.</EmptyState></Card>;
  }
  return (
    <Section title="Attributes" description="A scope that reads one which isn’t set allows nothing, unless the request supplies it." actions={<EditAttributes actor={actor} />}>
      <Table label="attributes">
        <thead><tr><Th>Attribute</Th><Th>Value</Th><Th>Read by scopes of</Th></tr></thead>
        <tbody>
          {names.map((name) => {
            const value = own(actor.attributes, name);
            return (
              <tr key={name}>
                <Td className="font-medium wrap-anywhere">{name}</Td>
                <Td>{value === undefined ? <span className="text-muted">Not set</span> : <code className="font-mono text-xs wrap-anywhere">{JSON.stringify(value)}</code>}</Td>
                <Td><Chips items={readers.get(name) ?? []} most={5} chip={(resource) => <NameLink href={links.resource(resource)}>{resource}</NameLink>} /></Td>
              </tr>
            );
          })}
        </tbody>
      </Table>
    </Section>
  );
}
