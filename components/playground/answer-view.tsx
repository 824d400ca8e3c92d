import { Play, UserSearch } from "lucide-react";
import type { ReactNode } from "react";
import type { Past } from "@/components/as-of/past";
import { ExplainView } from "@/components/explain/explain-view";
import { links, withQuery } from "@/components/shell/links";
import { SaveAsTest } from "@/components/tests/save-as-test";
import { ButtonLink } from "@/components/ui/button";
import { Callout } from "@/components/ui/callout";
import { Card } from "@/components/ui/card";
import { CopyButton } from "@/components/ui/copy-button";
import { EmptyState } from "@/components/ui/empty-state";
import { Prose } from "@/components/ui/prose";
import type { Outcome } from "./answer";
import { curlCommand } from "./curl";
import { playgroundLink } from "./request";

export function AnswerView({ outcome, past, server }: { outcome: Outcome; past: Past | null; server: string }): ReactNode {
  if (outcome.kind === "incomplete") {
    return <Card flush><EmptyState icon={<Play />} title="Ask a question">Choose an actor, a resource and an action. The answer and its reasons appear here, and nothing is logged or changed.</EmptyState></Card>;
  }
  if (outcome.kind === "refused") return <Callout tone="danger" title="The resolver would refuse this request"><Prose>{outcome.message}</Prose></Callout>;

  const { request, explanation } = outcome;
  const { resource, action, id, record, changes, tenant } = request;
  const lacksRecord = [id, record, changes].every((part) => part === undefined) && !explanation.allowed && explanation.access === "some";
  const asOf = past && (past.by === "revision" ? past.revision : past.at);
  return (
    <div className="flex flex-col gap-4">
      <div className="flex flex-wrap items-center gap-2">
        <h2 className="mr-auto text-base font-semibold">Answer</h2>
        <ButtonLink href={withQuery(links.whoCan, { resource, action, id: id?.toString(), tenant, asOf })}><UserSearch />Who else can</ButtonLink>
        <CopyButton text={server + playgroundLink(request, asOf)}>Copy link</CopyButton>
        <CopyButton text={past ? curlCommand(server, "explain", { ...request, asOf }) : curlCommand(server, "check", request)}>Copy as curl</CopyButton>
        {!past && <SaveAsTest request={request} allowed={explanation.allowed} />}
      </div>
      {explanation.ignored && <Callout tone="warning">These roles or groups don’t exist, and were ignored: {explanation.ignored.join(", ")}.</Callout>}
      {lacksRecord && <Callout tone="accent">The actor may do this to some records. Choose one, or give its values, to get a definite answer.</Callout>}
      <ExplainView explanation={explanation} />
    </div>
  );
}
