"use client";

import { parseAsString, useQueryStates } from "nuqs";
import { useTransition, type ComponentProps, type ReactNode } from "react";
import { Picker } from "@/components/picker/picker";
import { Field } from "@/components/ui/field";
import { Input, Select } from "@/components/ui/input";
import { Progress } from "@/components/ui/progress";

const urlState = { resource: parseAsString, action: parseAsString, id: parseAsString, tenant: parseAsString, values: parseAsString, page: parseAsString };

interface QuestionFormProps {
  /** The chosen resource's. */
  actions: readonly string[];
  action: string | undefined;
  /** In the past, a resource may be one that is gone today. */
  isPast: boolean;
}

export function QuestionForm({ actions, action, isPast }: QuestionFormProps): ReactNode {
  const [pending, startTransition] = useTransition();
  const [{ resource, id, tenant, values, action: chosen }, setUrl] = useQueryStates(urlState, { shallow: false, history: "push", startTransition });
  const ask = (parts: Partial<Record<keyof typeof urlState, string | null>>): void => void setUrl({ ...parts, page: null });
  const shownAction = chosen ?? action ?? "";
  /** A typed part is asked about on Enter, or on leaving its box. */
  function typed(name: "tenant" | "values", held: string | null): ComponentProps<typeof Input> {
    const settle = (text: string): unknown => text !== (held ?? "") && ask({ [name]: text || null });
    return { defaultValue: held ?? "", onBlur: (event) => settle(event.currentTarget.value), onKeyDown: (event) => event.key === "Enter" && settle(event.currentTarget.value) };
  }
  return (
    <div className="relative grid grid-cols-2 gap-4 lg:grid-cols-4 2xl:grid-cols-6">
      <Field label="Resource">
        <Picker kind="resource" free={isPast} value={resource} placeholder="Choose one" onChange={(next) => ask({ resource: next, action: null, id: null })} />
      </Field>
      <Field label="Action">
        <Select disabled={actions.length === 0} value={shownAction} onChange={(event) => ask({ action: event.target.value })}>
          {[...new Set([...actions, shownAction])].map((name) => <option key={name}>{name}</option>)}
        </Select>
      </Field>
      <Field label="Record" optional>
        <Picker kind="record" free resource={resource ?? undefined} disabled={!resource} value={id} placeholder="Any" onChange={(next) => ask({ id: next })} />
      </Field>
      <Field label="Tenant" optional>
        <Input key={tenant} placeholder="None" {...typed("tenant", tenant)} />
      </Field>
      <Field label="Values" optional className="col-span-2 lg:col-span-4 2xl:col-span-2">
        <Input key={values} placeholder='{"record": {…}, "context": {…}, "arguments": {…}}' spellCheck={false} className="font-mono text-xs" {...typed("values", values)} />
      </Field>
      {pending && <Progress label="Finding who can" className="absolute inset-x-0 -bottom-3 h-0.5!" />}
    </div>
  );
}
