import type { ReactNode } from "react";
import { links } from "@/components/shell/links";
import { AdminOnly } from "@/components/shell/viewer";
import { Callout } from "@/components/ui/callout";
import { TextLink } from "@/components/ui/link";
import { scopesByArgument } from "@/lib/engine/needs";
import type { Resource } from "@/lib/engine/resource";
import type { ResourceRow } from "@/lib/policy/rows";
import type { Snapshot } from "@/lib/policy/snapshot";
import { usageOf } from "../usage";
import { DefinitionEditor } from "./definition-editor";

export function DefinitionTab({ snapshot, row, resource }: { snapshot: Snapshot; row: ResourceRow; resource: Resource }): ReactNode {
  const toOne = [...resource.shape.relations.values()].filter(({ many }) => !many);
  const usage = usageOf(snapshot, [row.id], "action");
  return (
    <>
      {usage.size === 0 && (
        <AdminOnly>
          <Callout tone="accent" className="mb-5">No role uses {row.id} yet. It is ready as it is: <TextLink href={links.roles}>allow its actions in a role</TextLink>, and add the rest when you need it.</Callout>
        </AdminOnly>
      )}
      <DefinitionEditor
        key={row.id}
        row={row}
        revision={snapshot.revision}
        actionUsage={usage}
        scopesByArgument={scopesByArgument(resource)}
        paths={toOne.flatMap(({ name, target }) => [...target.attributes.keys()].map((attribute) => `${name}.${attribute}`))}
      />
    </>
  );
}
