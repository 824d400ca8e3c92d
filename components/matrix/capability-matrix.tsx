import { Box, UserX } from "lucide-react";
import type { ReactNode } from "react";
import { AsOfControl } from "@/components/as-of/as-of-control";
import type { PageMoment } from "@/components/as-of/past";
import { links, paramOf, type SearchParams } from "@/components/shell/links";
import { ButtonLink } from "@/components/ui/button";
import { Callout } from "@/components/ui/callout";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { inSlices } from "@/lib/base/work";
import { subjectFor } from "@/lib/policy/subject";
import { buildMatrix } from "./build-matrix";
import { MatrixView } from "./matrix-view";
import { tenantChoices } from "./tenants";

/** What an actor can do with every action of every resource. The URL gives `tenant` (empty for none), `compare` and `asOf`. */
export async function CapabilityMatrix({ id, moment, query }: { id: string; moment: PageMoment; query: SearchParams }): Promise<ReactNode> {
  const { snapshot, now, past, latest } = moment;
  const asOfControl = <AsOfControl past={past} latest={latest} />;
  const actor = snapshot.get("actor", id);
  if (!actor) return <Card flush><EmptyState icon={<UserX />} title="This actor didn’t exist then" action={asOfControl}>So it could do nothing. Choose another time.</EmptyState></Card>;
  if (snapshot.count("resource") === 0) {
    const action = past ? asOfControl : <ButtonLink href={links.resources}>Go to resources</ButtonLink>;
    return <Card flush><EmptyState icon={<Box />} title="There are no resources" action={action}>Describe what your services protect, and this shows what the actor can do with each.</EmptyState></Card>;
  }

  const compared = paramOf(query, "compare");
  const other = compared && compared !== id ? snapshot.get("actor", compared) : undefined;
  const actors = other ? [actor, other] : [actor];
  const tenants = await tenantChoices(moment, actors.map((each) => each.id));
  const tenant = (paramOf(query, "tenant") ?? (await tenantChoices(moment, [id]))[0]) || null;
  const matrix = await inSlices(buildMatrix(snapshot.model, actors.map((each) => subjectFor(snapshot, { actor: each.id, tenant }, now))));
  return (
    <>
      {compared && compared !== id && !other && <Callout tone="warning" className="mb-3">There {past ? "was" : "is"} no actor “{compared}” to compare with.</Callout>}
      {actors.filter(({ disabled }) => disabled).map((each) => <Callout key={each.id} className="mb-3">{each.name || each.id} is disabled, and so can do nothing, whatever it is assigned.</Callout>)}
      <MatrixView
        packed={JSON.stringify(matrix)}
        actors={actors.map((each) => ({ id: each.id, name: each.name || each.id }))}
        setting={{ tenant, asOf: past && (past.by === "revision" ? past.revision : past.at) }}
        tenants={tenants}
        asOfControl={asOfControl}
      />
    </>
  );
}
