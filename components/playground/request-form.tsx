import { ChevronRight } from "lucide-react";
import { useId, useState, type ReactNode } from "react";
import { Picker } from "@/components/picker/picker";
import { Button } from "@/components/ui/button";
import { Checkbox } from "@/components/ui/checkbox";
import { CodeEditor } from "@/components/ui/code-editor";
import { Field } from "@/components/ui/field";
import { Input, Select } from "@/components/ui/input";
import type { FormHints } from "./form-hints";
import { readObject, type JsonMember, type RequestTexts } from "./request";

interface RequestFormProps {
  texts: RequestTexts;
  hints: FormHints;
  tenants: readonly string[];
  onChange: (members: RequestTexts) => void;
}

const readBy = (names: readonly string[]): string | undefined => (names.length === 0 ? undefined : `Scopes read ${names.join(", ")}.`);

export function RequestForm({ texts, hints: { actions, isGeneric, known, reads }, tenants, onChange }: RequestFormProps): ReactNode {
  const tenantsId = useId();
  const [opensMore] = useState(Boolean(texts.changes ?? texts.arguments ?? texts.given));
  const { actor, resource, action = "", id, tenant } = texts;
  const usesKnown = known !== null && texts.record === undefined;

  function jsonField(name: JsonMember, label: string, placeholder: string, hint?: ReactNode): ReactNode {
    return (
      <Field label={label} optional hint={hint} error={readObject(texts[name]).error}>
        <CodeEditor language="json" minLines={2} maxLines={14} placeholder={placeholder} value={texts[name] ?? ""} onChange={(text) => onChange({ [name]: text === "" ? undefined : text })} />
      </Field>
    );
  }

  return (
    <form aria-label="Request" onSubmit={(event) => event.preventDefault()} className="flex min-w-0 flex-col gap-3.5">
      <Field label="Actor"><Picker kind="actor" free placeholder={actor === "" ? "Nobody is signed in" : undefined} value={actor || null} onChange={(next) => onChange({ actor: next ?? undefined })} /></Field>
      <div className="grid grid-cols-[3fr_2fr] gap-2">
        <Field label="Resource">
          <Picker kind="resource" value={resource ?? null} onChange={(next) => next !== resource && onChange({ resource: next ?? undefined, action: undefined, id: undefined })} />
        </Field>
        <Field label="Action">
          <Select value={action} disabled={!resource} onChange={(event) => onChange({ action: event.target.value || undefined, id: id || undefined })}>
            <option value="">Choose</option>
            {[...new Set([...actions, ...(action ? [action] : [])])].map((name) => <option key={name}>{name}</option>)}
          </Select>
        </Field>
      </div>
      <div className="flex flex-col gap-1">
        <Field label="Record" optional>
          <Picker kind="record" resource={resource} free disabled={!resource || id === ""} placeholder="A known record, or any id" value={id || null} onChange={(next) => onChange({ id: next ?? undefined })} />
        </Field>
        {(isGeneric || id === "") && <Checkbox label="No record is involved" checked={id === ""} onChange={(event) => onChange({ id: event.target.checked ? "" : undefined })} />}
      </div>
      <div className="flex flex-col items-start gap-1.5 *:first:self-stretch">
        {jsonField("record", "Record’s values", usesKnown ? "The known record’s values are used" : '{"status": "draft"}', readBy(reads.record))}
        {usesKnown && <Button size="sm" onClick={() => onChange({ record: JSON.stringify(known, null, 2) })}>Start from the known values</Button>}
      </div>
      <div className="flex flex-col gap-1">
        <Field label="Tenant" optional hint={tenant === undefined && tenants.length > 0 && "Left out, no tenant’s allows count, and every tenant’s denies block."}>
          <Input list={tenantsId} disabled={tenant === ""} placeholder={tenant === "" ? "No tenant" : "Left out"} value={tenant ?? ""} onChange={(event) => onChange({ tenant: event.target.value || undefined })} />
        </Field>
        <datalist id={tenantsId}>{tenants.map((name) => <option key={name} value={name} />)}</datalist>
        <Checkbox label="The request is for no tenant" checked={tenant === ""} onChange={(event) => onChange({ tenant: event.target.checked ? "" : undefined })} />
      </div>
      {jsonField("context", "Context", '{"mfa": true}', readBy(reads.context))}
      <details open={opensMore} className="group">
        <summary className="flex w-fit list-none items-center gap-1 rounded-xs text-muted hover:text-ink">
          <ChevronRight aria-hidden className="size-3.5 group-open:rotate-90" />
          Changes, arguments and more
        </summary>
        <div className="mt-3 flex flex-col gap-3.5">
          {jsonField("changes", "Changes", '{"status": "published"}', "An update must also be allowed with these applied.")}
          {jsonField("arguments", "Arguments", '{"region": "north"}', readBy(reads.arguments))}
          {jsonField("given", "More about the actor", '{"roles": ["editor"]}', "The attributes, roles and groups that the request adds.")}
        </div>
      </details>
    </form>
  );
}
