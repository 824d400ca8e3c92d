import { Play, UserSearch } from "lucide-react";
import { useState, type ReactNode } from "react";
import { ExplainView } from "@/components/explain/explain-view";
import { GeneralVerdict } from "@/components/explain/general-verdict";
import { Picker } from "@/components/picker/picker";
import { playgroundLink } from "@/components/playground/request";
import { links, withQuery } from "@/components/shell/links";
import { SaveAsTest } from "@/components/tests/save-as-test";
import { Button, ButtonLink } from "@/components/ui/button";
import { Callout } from "@/components/ui/callout";
import { Sheet } from "@/components/ui/dialog";
import { Field } from "@/components/ui/field";
import { Prose } from "@/components/ui/prose";
import { RowsSkeleton } from "@/components/ui/skeleton";
import { Time } from "@/components/ui/time";
import type { MatrixActor } from "./matrix-data";
import { useExplanation } from "./use-explanation";

/** What every cell of a matrix takes as given. */
export interface Setting {
  tenant: string | null;
  /** A revision or a time. */
  asOf: number | string | null;
}

interface CellSheetProps {
  actor: MatrixActor;
  resource: string;
  action: string;
  setting: Setting;
  onClose: () => void;
}

/** Why a cell reads as it does, in general or for one record. */
export function CellSheet({ actor, resource, action, setting: { tenant, asOf }, onClose }: CellSheetProps): ReactNode {
  const [id, setId] = useState<string>();
  const request = { actor: actor.id, resource, action, id, tenant };
  const { outcome, retry } = useExplanation({ ...request, asOf: asOf ?? undefined });
  const when = asOf !== null && <>, as of {typeof asOf === "number" ? `revision ${asOf}` : <Time value={asOf} format="datetime" />}</>;
  return (
    <Sheet
      open
      onOpenChange={onClose}
      title={`${resource} · ${action}`}
      description={<>{actor.name}, in {tenant === null ? "no tenant" : `the tenant ${tenant}`}{when}</>}
      footer={(
        <>
          <ButtonLink href={withQuery(links.whoCan, { resource, action, id, tenant, asOf })}><UserSearch />Who else can</ButtonLink>
          <ButtonLink href={playgroundLink(request, asOf)}><Play />Open in the playground</ButtonLink>
          {outcome?.explanation && asOf === null && <SaveAsTest request={request} allowed={outcome.explanation.allowed} />}
        </>
      )}
    >
      <Field label="Try a record" optional>
        <Picker kind="record" resource={resource} free placeholder="Any record" value={id ?? null} onChange={(key) => setId(key ?? undefined)} />
      </Field>
      {!outcome && <RowsSkeleton rows={4} />}
      {outcome?.error && <Callout tone="danger" title="It couldn’t be explained" action={<Button size="sm" onClick={retry}>Try again</Button>}><Prose>{outcome.error}</Prose></Callout>}
      {outcome?.explanation && (
        <ExplainView explanation={outcome.explanation} verdict={id === undefined ? <GeneralVerdict explanation={outcome.explanation} actor={actor.id} resource={resource} action={action} /> : undefined} />
      )}
    </Sheet>
  );
}
