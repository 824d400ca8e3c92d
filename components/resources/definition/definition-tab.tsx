import type { ReactNode } from "react";
import { scopesByArgument } from "@/lib/engine/needs";
import type { Resource } from "@/lib/engine/resource";
import type { ResourceRow } from "@/lib/policy/rows";
import type { Snapshot } from "@/lib/policy/snapshot";
import { usageOf } from "../usage";
import { DefinitionEditor } from "./definition-editor";

export function DefinitionTab({ snapshot, row, resource }: { snapshot: Snapshot; row: ResourceRow; resource: Resource }): ReactNode {
  const toOne = [...resource.shape.relations.values()].filter(({ many }) => !many);
  return (
    <DefinitionEditor
      key={row.id}
      row={row}
      revision={snapshot.revision}
      actionUsage={usageOf(snapshot, [row.id], "action")}
      scopesByArgument={scopesByArgument(resource)}
      paths={toOne.flatMap(({ name, target }) => [...target.attributes.keys()].map((attribute) => `${name}.${attribute}`))}
    />
  );
}
