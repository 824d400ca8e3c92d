"use client";

import { ChevronRight } from "lucide-react";
import { useState, type ReactNode } from "react";
import { links } from "@/components/shell/links";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { Callout } from "@/components/ui/callout";
import { Card } from "@/components/ui/card";
import { formatCount, plural } from "@/components/ui/format";
import { TextLink } from "@/components/ui/link";
import type { Impact, ImpactLine } from "@/lib/policy/impact";
import type { BrokenTest } from "./preview";

const effects = {
  loss: { tone: "danger", sign: "−", one: "loses", many: "lose" },
  gain: { tone: "success", sign: "+", one: "gains", many: "gain" },
  change: { tone: "warning", sign: "~", one: "has changed access to", many: "have changed access to" },
} as const;

const actorsWho = (effect: ImpactLine["effect"], count: number): string => `${plural(count, "actor")} ${effects[effect][count === 1 ? "one" : "many"]}`;

/** Who gains and who loses what, net of their other roles and denies. */
export function ImpactView({ impact, brokenTests = [] }: { impact: Impact; brokenTests?: readonly BrokenTest[] }): ReactNode {
  const [shown, setShown] = useState(8);
  const { lines, omitted, records } = impact;
  return (
    <section aria-label="Impact" className="flex flex-col gap-3">
      {brokenTests.length > 0 && (
        <Callout tone="warning" title={`This breaks ${plural(brokenTests.length, "policy test")}`}>
          <ul>
            {brokenTests.slice(0, 20).map(({ name, detail, href }, i) => (
              <li key={i}>{href ? <TextLink href={href} target="_blank">{name}</TextLink> : name}{detail && `: ${detail}`}</li>
            ))}
          </ul>
        </Callout>
      )}
      {lines.length > 1 && (
        <p className="flex flex-wrap gap-1.5">
          {(["loss", "gain", "change"] as const).filter((effect) => impact.actors[effect] > 0).map((effect) => (
            <Badge key={effect} tone={effects[effect].tone}>{actorsWho(effect, impact.actors[effect])} {effect === "change" ? "something" : "access"}</Badge>
          ))}
        </p>
      )}
      {records > 0 && (
        <Callout tone="warning" title={`This changes ${plural(records, "known record")}`}>
          A check that sends only a key is decided on the known record, so its answer may change. That isn’t worked out here.
        </Callout>
      )}
      {lines.length === 0 && records === 0 && <Callout title="Nobody gains or loses access" />}
      {lines.length > 0 && (
        <Card flush className="divide-y">
          {lines.slice(0, shown).map((line, i) => <Line key={i} line={line} />)}
          {lines.length > shown && (
            <div className="p-1.5"><Button variant="ghost" size="sm" onClick={() => setShown(shown + 100)}>Show more of the {formatCount(lines.length + omitted)}</Button></div>
          )}
          {lines.length <= shown && omitted > 0 && <p className="px-3 py-2 text-muted">and {formatCount(omitted)} more</p>}
        </Card>
      )}
    </section>
  );
}

function Line({ line: { effect, resource, action, tenant, exceptTenants, before, after, count, actors } }: { line: ImpactLine }): ReactNode {
  return (
    <details className="group">
      <summary className="flex list-none items-start gap-2.5 px-3 py-2 -outline-offset-2 hover:bg-subtle">
        <Badge aria-hidden tone={effects[effect].tone} className="w-5 shrink-0 justify-center">{effects[effect].sign}</Badge>
        <span className="min-w-0 flex-1 wrap-anywhere">
          {actorsWho(effect, count)} <span className="font-semibold">{resource} · {action}</span>
          {tenant !== null && ` in tenant ${tenant}`}
          {exceptTenants.length > 0 && `, except in ${exceptTenants.length > 3 ? plural(exceptTenants.length, "tenant") : `tenant ${exceptTenants.join(" or ")}`}`}
          <span className="grid grid-cols-[auto_1fr] gap-x-2 text-xs leading-5 text-muted">
            <span>Before</span><code className="font-mono">{before}</code>
            <span>After</span><code className="font-mono text-ink">{after}</code>
          </span>
        </span>
        <ChevronRight aria-hidden className="mt-0.75 size-3.5 shrink-0 text-muted transition-transform group-open:rotate-90" />
      </summary>
      <ul className="flex flex-wrap gap-x-3 gap-y-1 pr-3 pb-2.5 pl-10.5">
        {actors.map(({ id, name }) => <li key={id}><TextLink href={links.actor(id)} target="_blank" title={id}>{name || id}</TextLink></li>)}
        {count > actors.length && <li className="text-muted">and {formatCount(count - actors.length)} more</li>}
      </ul>
    </details>
  );
}
