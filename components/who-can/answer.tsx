import { UserX } from "lucide-react";
import { Fragment, type ReactNode } from "react";
import type { PageMoment } from "@/components/as-of/past";
import { DownloadButtons } from "@/components/reports/download-buttons";
import { links, paramOf, withQuery, type SearchParams } from "@/components/shell/links";
import { Callout } from "@/components/ui/callout";
import { Card, Section } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { plural } from "@/components/ui/format";
import { TextLink } from "@/components/ui/link";
import { Prose } from "@/components/ui/prose";
import { Problem } from "@/lib/base/problem";
import { inSlices } from "@/lib/base/work";
import { whoCan, type WhoCanPage, type WhoCanRequest } from "@/lib/policy/who-can";
import { ActorsTable } from "./actors-table";
import { questionIn } from "./question";
import { UrlPager } from "./url-pager";

const size = 50;

/** A page past the end is the last. */
async function ask({ snapshot, now }: PageMoment, params: SearchParams): Promise<WhoCanPage & { question: WhoCanRequest; page: number }> {
  const question = questionIn(snapshot, params);
  for (let page = Math.max(1, Math.trunc(Number(paramOf(params, "page"))) || 1); ; ) {
    const found = await inSlices(whoCan(snapshot, { ...question, limit: size, offset: (page - 1) * size }, now));
    if (found.actors.length > 0 || found.total === 0) return { ...found, question, page };
    page = Math.ceil(found.total / size);
  }
}

export async function Answer({ moment, params }: { moment: PageMoment; params: SearchParams }): Promise<ReactNode> {
  const found = await ask(moment, params).catch((error: unknown) => (error instanceof Problem ? error : Promise.reject(error)));
  if (found instanceof Problem) return <Callout tone="danger"><Prose>{found.message}</Prose></Callout>;
  const { question, actors, total, next, page, undecided, otherTenants = [], reason } = found;
  const { resource, action, id, record, tenant, context, arguments: given } = question;
  const asOf = moment.past?.asOf;
  if (reason) {
    const what = reason === "unknown_resource" ? `resource \`${resource}\`` : `action \`${action}\` on \`${resource}\``;
    return <Callout tone="warning"><Prose>{`${moment.past ? `Revision ${moment.snapshot.revision} has` : "There is"} no ${what}.`}</Prose></Callout>;
  }
  const isOne = (id ?? record) !== undefined;
  const title = `${total === 0 ? "Nobody" : plural(total, "actor")} ${moment.past && !moment.past.ahead ? "could" : "can"} ${action} ${isOne ? `${resource} ${id ?? ""}` : `${resource} records`}`;
  const inTenant = (other: string): string => withQuery(links.whoCan, { resource, action, id: paramOf(params, "id"), tenant: other, values: paramOf(params, "values"), asOf });
  const download = total > 0 && !isOne && !context && !given && <DownloadButtons report="access" query={{ resource, action, tenant, asOf }} />;
  return (
    <Section title={title.trim()} description={tenant && `In the tenant ${tenant}.`} actions={download}>
      {otherTenants.length > 0 && (
        <Callout>
          What is held only in {tenant ? "another" : "one"} tenant isn’t counted here. See who can in{" "}
          {otherTenants.map((other, i) => <Fragment key={other}>{i > 0 && ", "}<TextLink href={inTenant(other)}>{other}</TextLink></Fragment>)}.
        </Callout>
      )}
      {undecided && undecided.count > 0 && (
        <Callout tone="warning" title={`${plural(undecided.count, "more actor")} might, depending on values that are missing`}>
          <Prose>{`Their scopes read ${undecided.missing.map((name) => `\`${name}\``).join(", ")}. A record, a context and arguments can be given under Values.`}</Prose>
        </Callout>
      )}
      {total === 0 ? <Card><EmptyState compact icon={<UserX />} title="No actor has this access">Try another action or tenant.</EmptyState></Card> : (
        <>
          <ActorsTable actors={actors} question={question} model={moment.snapshot.model} asOf={asOf} isOne={isOne} />
          <UrlPager page={page} size={size} shown={actors.length} total={{ count: total, capped: false }} hasNext={next !== null} />
        </>
      )}
    </Section>
  );
}
