import type { ReactNode } from "react";
import { links, type SearchParams } from "@/components/shell/links";
import { Table, Td, Th } from "@/components/table/table-parts";
import { Section, Stack } from "@/components/ui/card";
import { formatCount } from "@/components/ui/format";
import { NameLink } from "@/components/ui/link";
import { Expiry } from "@/components/ui/time";
import type { Viewer } from "@/lib/auth/viewer";
import type { AssignmentRow } from "@/lib/policy/rows";
import type { Snapshot } from "@/lib/policy/snapshot";
import { AssignmentsTable, Tenant } from "./assignments-table";
import { holderOf } from "./holder";
import { HolderLink } from "./holder-link";

const mostListed = 200;

export const assignedThroughGroups = (snapshot: Snapshot, actor: string): AssignmentRow[] =>
  snapshot.where("membership", "actor", actor).flatMap(({ group }) => snapshot.where("assignment", "group", group));

/** The actor's own assignments, and those of its groups. */
export function ActorRoles({ viewer, id, query }: { viewer: Viewer; id: string; query: SearchParams }): ReactNode {
  const shared = assignedThroughGroups(viewer.snapshot, id);
  return (
    <Stack>
      <AssignmentsTable viewer={viewer} query={query} of={{ actor: id }} />
      {shared.length > 0 && (
        <Section title="Through groups" description={`These are changed on each group’s page.${shared.length > mostListed ? ` The first ${mostListed} of ${formatCount(shared.length)} are listed.` : ""}`}>
          <Table label="roles through groups">
            <thead><tr><Th>Role</Th><Th>Group</Th><Th>Tenant</Th><Th>Expires</Th></tr></thead>
            <tbody>
              {shared.slice(0, mostListed).map((row) => (
                <tr key={row.id}>
                  <Td><NameLink href={links.role(row.role)}>{row.role}</NameLink></Td>
                  <Td><HolderLink snapshot={viewer.snapshot} holder={holderOf(row)} query={{ tab: "roles" }} /></Td>
                  <Td><Tenant name={row.tenant} /></Td>
                  <Td><Expiry value={row.expiresAt} /></Td>
                </tr>
              ))}
            </tbody>
          </Table>
        </Section>
      )}
    </Stack>
  );
}
