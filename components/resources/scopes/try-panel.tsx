"use client";

import { useState, type ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { Field } from "@/components/ui/field";
import { Select } from "@/components/ui/input";
import { Prose } from "@/components/ui/prose";
import { own } from "@/lib/base/json";
import { isError } from "@/lib/engine/finding";
import type { Resource } from "@/lib/engine/resource";
import type { Stored } from "../values/use-stored";
import type { JudgedScope } from "./judge-scope";
import { whyUnavailable } from "./lacking";
import type { ScopeOwner } from "./scope-form";
import { TryIt } from "./try-it";

interface TryPanelProps {
  owner: ScopeOwner;
  judged: JudgedScope;
  isBlank: boolean;
  firstRecords: ReadonlyMap<string, Stored | null>;
  firstActor: Stored | null;
}

export function TryPanel({ owner, judged: { model, name, resources, findings }, isBlank, firstRecords, firstActor }: TryPanelProps): ReactNode {
  const [chosen, setChosen] = useState<string>();
  const reaches = (each: Resource): boolean => each.scopes.get(name)?.domain === (owner.kind === "domain" ? owner.id : null);
  const resource = resources.find((each) => each.name === chosen) ?? resources.find(reaches) ?? resources[0];

  function obstacleOn(on: Resource): ReactNode {
    if (isBlank) return "Write a condition, and see here what it comes to on a record, and as SQL.";
    if (Object.values(findings).some((finding) => finding && isError(finding))) return "The result will show here once the scope has no errors.";
    if (reaches(on)) return null;
    if (on.scopes.has(name)) return <Prose>{`\`${on.name}\` has its own \`${name}\`, which it uses instead.`}</Prose>;
    return <Prose>{`It isn’t available here. ${whyUnavailable(name, own(model.definition.domains ?? {}, owner.id)?.scopes ?? {}, on)}`}</Prose>;
  }

  return (
    <Card role="region" aria-label="Try it" className="flex flex-col gap-4 self-start">
      <h3 className="text-base font-semibold">Try it</h3>
      {owner.kind === "domain" && resource && (
        <Field label="On the resource" hint={isBlank ? undefined : `It reaches ${resources.filter(reaches).length} of the domain’s ${resources.length}.`}>
          <Select value={resource.name} onChange={(event) => setChosen(event.target.value)}>
            {resources.map((each) => <option key={each.name} value={each.name}>{each.name}{isBlank || reaches(each) ? "" : each.scopes.has(name) ? " (has its own)" : " (not available)"}</option>)}
          </Select>
        </Field>
      )}
      {resource ? (
        <TryIt key={resource.name} resource={resource} scope={name} obstacle={obstacleOn(resource)} firstRecord={firstRecords.get(resource.name) ?? null} firstActor={firstActor} />
      ) : <p className="text-muted">Add a resource to this domain, and you can try the scope on its records.</p>}
    </Card>
  );
}
