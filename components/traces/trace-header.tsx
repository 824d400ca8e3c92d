import type { ReactNode } from "react";
import { playgroundLink } from "@/components/playground/request";
import { links } from "@/components/shell/links";
import { SaveAsTest } from "@/components/tests/save-as-test";
import { ButtonLink } from "@/components/ui/button";
import { CopyButton } from "@/components/ui/copy-button";
import { PageHeader } from "@/components/ui/page-header";
import type { Trace } from "@/lib/api/decisions/trace";
import type { CheckRequest } from "@/lib/policy/ask";
import type { Decision } from "@/lib/store/decisions/entry";
import { ResultMark } from "./result-mark";

function questionIn({ endpoint, actor, resource, action, recordId }: Decision): string {
  const who = actor ?? "a request with no actor";
  if (endpoint === "permissions") return `Which permissions does ${who} hold${resource === null ? "" : ` on ${resource}`}?`;
  if (endpoint === "filter") return `Which ${resource} records may ${who} ${action}?`;
  return `May ${who} ${action} ${resource}${recordId === null ? "" : ` ${recordId}`}?`;
}

const withoutType = ({ actorType: _type, ...request }: CheckRequest & { actorType?: string }): CheckRequest => request;

export function TraceHeader({ trace: { entry, asked }, url }: { trace: Trace; url: string }): ReactNode {
  const request = asked.kind === "check" ? withoutType(asked.request) : null;
  const actions = (
    <>
      <CopyButton text={url + links.trace(entry.id)}>Copy link</CopyButton>
      {request && <SaveAsTest request={request} allowed={entry.allowed === true} at={entry.at} />}
      {request && <ButtonLink href={playgroundLink(request)}>Try in the playground</ButtonLink>}
    </>
  );
  return <PageHeader title={questionIn(entry)} breadcrumb={[{ label: "Traces", href: links.traces }]} badges={<ResultMark filled result={entry} />} actions={actions} />;
}
