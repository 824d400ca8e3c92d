import type { ReactNode } from "react";
import { PermissionString } from "@/components/permission/permission-string";
import { links } from "@/components/shell/links";
import { Card, Section } from "@/components/ui/card";
import { NameLink, TextLink } from "@/components/ui/link";
import type { Viewer } from "@/lib/auth/viewer";
import { own } from "@/lib/base/json";
import type { Resource } from "@/lib/engine/resource";
import type { RecordRow } from "@/lib/policy/rows";
import { policyTables } from "@/lib/store/search/policy-tables";
import { search } from "@/lib/store/search/search";
import { recordFilters } from "./record-filters";

interface OtherRoutesProps {
  viewer: Viewer;
  resource: Resource;
  recordKey: string;
  known: RecordRow | undefined;
}

const rowClass = "flex flex-wrap items-baseline gap-x-3 px-3 py-2";

/** What bears on one record besides its own shares: its parents' shares, and roles that name it. */
export async function OtherRoutes({ viewer: { runtime, snapshot }, resource, recordKey, known }: OtherRoutesProps): Promise<ReactNode> {
  const { rows, next } = await search(runtime.database, policyTables.permissions, { filters: recordFilters(snapshot.model, resource.name, recordKey), page: { size: 20 } });
  if (rows.length + resource.through.length === 0) return null;
  return (
    <Section title="Also reaching this record">
      <Card flush>
        <ul className="divide-y">
          {resource.through.map(({ relation, parent }) => {
            const key = known && relation.to === parent.key ? own(known.values, relation.from.name) : undefined;
            const isKnown = typeof key === "string" || typeof key === "number";
            return (
              <li key={relation.name} className={rowClass}>
                <span>Shares of its {relation.name}{isKnown && <>, <TextLink href={links.record(parent.name, String(key))}>{key}</TextLink></>}</span>
              </li>
            );
          })}
          {rows.map(({ id, role, string }) => (
            <li key={id} className={rowClass}>
              <span>Role <NameLink href={links.role(role)}>{role}</NameLink></span>
              <PermissionString value={string} model={snapshot.model} />
            </li>
          ))}
          {next !== null && <li className={`${rowClass} text-muted`}>and more roles</li>}
        </ul>
      </Card>
    </Section>
  );
}
