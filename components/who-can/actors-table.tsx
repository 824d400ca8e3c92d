import type { ReactNode } from "react";
import { GrantPath } from "@/components/explain/grant-path";
import { PermissionString } from "@/components/permission/permission-string";
import { playgroundLink } from "@/components/playground/request";
import { links } from "@/components/shell/links";
import { Table, Td, Th } from "@/components/table/table-parts";
import { AccessMark, accessOf } from "@/components/ui/access-mark";
import { formatCount } from "@/components/ui/format";
import { NameLink, TextLink } from "@/components/ui/link";
import type { Model } from "@/lib/engine/model";
import type { ActorAccess, WhoCanRequest } from "@/lib/policy/who-can";

interface ActorsTableProps {
  actors: readonly ActorAccess[];
  question: WhoCanRequest;
  model: Model;
  asOf: string | undefined;
  /** The question is about one record. */
  isOne: boolean;
}

export function ActorsTable({ actors, question, model, asOf, isOne }: ActorsTableProps): ReactNode {
  return (
    <Table label="Actors with access">
      <thead><tr><Th>Actor</Th><Th>Access</Th><Th>Through</Th><Th><span className="sr-only">Explanation</span></Th></tr></thead>
      <tbody>
        {actors.map(({ id, name, access, paths }) => (
          <tr key={id} className="align-baseline">
            <Td className="py-2">
              <NameLink href={links.actor(id, { asOf })} className="block w-fit max-w-56 truncate">{name ?? id}</NameLink>
              {name && <span className="block max-w-56 truncate text-xs text-muted">{id}</span>}
            </Td>
            <Td className="whitespace-nowrap"><AccessMark access={accessOf({ access })}>{!isOne && (access === "all" ? "Every record" : "Some records")}</AccessMark></Td>
            <Td className="min-w-64 py-2">
              <ul className="flex flex-col gap-1.5">
                {paths.map(({ via, permissions, omitted }, i) => (
                  <li key={i} className="flex flex-col">
                    <GrantPath grant={{ via, source: null, tenant: null }} />
                    {permissions.map((permission, j) => <PermissionString key={j} value={permission} model={model} />)}
                    {omitted > 0 && <span className="text-xs text-muted">and {formatCount(omitted)} more</span>}
                  </li>
                ))}
              </ul>
            </Td>
            <Td className="w-px"><TextLink href={playgroundLink({ ...question, actor: id }, asOf)} aria-label={`Explain for ${name ?? id}`}>Explain</TextLink></Td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
