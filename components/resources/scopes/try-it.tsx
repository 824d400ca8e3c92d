"use client";

import { useState, type ReactNode } from "react";
import { Picker } from "@/components/picker/picker";
import { CodeBlock } from "@/components/ui/code-block";
import { Field } from "@/components/ui/field";
import { Select } from "@/components/ui/input";
import { useNow } from "@/components/ui/use-now";
import type { Fields } from "@/lib/base/json";
import type { Resource } from "@/lib/engine/resource";
import { annotate } from "@/lib/expr/annotate";
import { bind } from "@/lib/expr/bind";
import { unknownsIn } from "@/lib/expr/missing";
import type { RequestValues } from "@/lib/expr/read";
import type { Shape } from "@/lib/expr/shape";
import { toSql } from "@/lib/expr/sql";
import type { Condition } from "@/lib/expr/tree";
import { useStored, type Stored } from "../values/use-stored";
import { ValueBox } from "../values/value-box";
import { textFrom } from "../values/value-text";
import { likelyTenant, requestOf, valueAt, valuesOf, valuesRead } from "./trial";
import { TrialResult } from "./trial-result";

interface TryItProps {
  resource: Resource;
  scope: string;
  /** Why there is nothing to try yet. What has been typed is kept meanwhile. */
  obstacle: ReactNode;
  firstRecord: Stored | null;
  firstActor: Stored | null;
}

/** Runs the engine itself, in the browser, on the scope as it is being typed. */
export function TryIt({ resource, scope, obstacle, firstRecord, firstActor }: TryItProps): ReactNode {
  const now = useNow();
  const [record, pickRecord] = useStored({ resource: resource.name }, firstRecord);
  const [actor, pickActor] = useStored("actor", firstActor);
  const [typed, setTyped] = useState<ReadonlyMap<string, string>>(new Map());
  const [chosenAction, setAction] = useState<string>();
  const compiled = resource.scopes.get(scope);
  if (obstacle || !compiled) return <p className="text-muted">{obstacle}</p>;

  const actions = [...resource.actions.keys()];
  const limited = Object.values(resource.definition.arguments ?? {}).flatMap(({ forActions = [] }) => forActions);
  const dependsOnAction = actions.length > 0 && (compiled.read !== compiled.write || limited.length > 0);
  const action = chosenAction ?? limited[0] ?? actions[0] ?? "";
  const condition = resource.action(action)?.routes[0]?.scope(scope) ?? compiled.read;
  const boxes = valuesRead(condition);
  const known = record ? { ...record.values, [resource.key.name]: record.id } : {};
  const picked = { record: known, actor: { ...actor?.values, id: actor?.id ?? "someone" }, tenant: likelyTenant(condition, known) };
  const values = valuesOf(picked, boxes, typed);
  const request = now === null ? null : requestOf(values, now);

  const picking = (root: string, pick: (id: string | null) => Promise<void>) => (id: string | null): void => {
    setTyped(new Map([...typed].filter(([name]) => !name.startsWith(`${root}.`))));
    void pick(id);
  };
  return (
    <>
      <div className="grid gap-3 empty:hidden sm:auto-cols-fr sm:grid-flow-col">
        {firstRecord && <Field label="Known record"><Picker kind="record" resource={resource.name} placeholder="None" value={record?.id ?? null} onChange={picking("record", pickRecord)} /></Field>}
        {firstActor && <Field label="Actor"><Picker kind="actor" placeholder="None" value={actor?.id ?? null} onChange={picking("actor", pickActor)} /></Field>}
        {dependsOnAction && (
          <Field label="Action"><Select value={action} onChange={(event) => setAction(event.target.value)}>{actions.map((name) => <option key={name}>{name}</option>)}</Select></Field>
        )}
      </div>
      {boxes.length > 0 && (
        <div className="flex flex-col gap-2">
          <p className="text-xs text-muted">The scope reads these values. Type over any: an empty one counts as not supplied, and null is null.</p>
          {boxes.map(({ name, path, type, outline }) => (
            <ValueBox key={name} name={name} type={type} outline={outline} text={typed.get(name) ?? textFrom(valueAt(values, path), type)} onChange={(text) => setTyped(new Map(typed).set(name, text))} />
          ))}
        </div>
      )}
      {request && <TrialResult result={annotate(condition, values.record as Fields, request)} />}
      {request && <Sql condition={condition} request={request} shape={resource.shape} />}
    </>
  );
}

function Sql({ condition, request, shape }: { condition: Condition; request: RequestValues; shape: Shape }): ReactNode {
  const bound = bind(condition, request);
  const { text, values } = toSql(bound, { shape });
  const notes = [...values.map((value, i) => `$${i + 1} = ${JSON.stringify(value)}`), ...unknownsIn(bound).map((name) => `${name} wasn't supplied, so the part that needs it matches no row`)];
  return <CodeBlock label="SQL" code={[`WHERE ${text}`, ...notes.map((note) => `-- ${note}`)].join("\n")} />;
}
