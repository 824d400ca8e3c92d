import { useState, type ReactNode } from "react";
import { AccessIcon } from "@/components/ui/access-mark";
import { Checkbox } from "@/components/ui/checkbox";
import { Field, FieldError } from "@/components/ui/field";
import { Input, Select } from "@/components/ui/input";
import { Segmented } from "@/components/ui/segmented";
import type { Named, ShareChoices } from "./share-choices";
import type { ShareForm } from "./share-form";

interface AccessFieldsProps {
  form: ShareForm;
  choices: ShareChoices;
  error: string | undefined;
  onChange: (members: Partial<ShareForm>) => void;
}

const effects = [
  { value: "allow", label: <><AccessIcon access="allowed" />Allow</> },
  { value: "deny", label: <><AccessIcon access="denied" />Deny</> },
] as const;
const wildcards = new Map([["read*", "Any read action"], ["*", "Every action"]]);
const manyActions = 16;

/** What a share allows or denies: its actions, its condition and its fields. */
export function AccessFields({ form, choices, error, onChange }: AccessFieldsProps): ReactNode {
  const { deny, actions, scope, fieldGroup } = form;
  const [filter, setFilter] = useState("");
  // A stored share may name what isn't offered, such as `update*`. That stays in view after it is unticked.
  const [stored] = useState(actions);
  const named = (names: Iterable<string>): Named[] => [...names].map((name) => ({ name, description: null }));
  const offered = [...choices.actions, ...named(stored.filter((name) => !wildcards.has(name) && !choices.actions.some((each) => each.name === name))), ...named(wildcards.keys())];
  const shown = offered.filter(({ name }) => actions.includes(name) || name.toLowerCase().includes(filter.trim().toLowerCase()));
  const everything = actions.includes("*");
  const scopes = scope === null || choices.scopes.some(({ name }) => name === scope) ? choices.scopes : [...choices.scopes, ...named([scope])];
  const fieldGroups = [...new Set([...choices.fieldGroups, ...(fieldGroup ? [fieldGroup] : [])])];

  return (
    <>
      <div role="group" aria-label="Actions" className="flex flex-col gap-2">
        <div className="flex items-center justify-between gap-3">
          <span className="font-medium">Actions</span>
          <Segmented label="Effect" value={deny ? "deny" : "allow"} options={effects} onChange={(effect) => onChange({ deny: effect === "deny" })} />
        </div>
        {offered.length > manyActions && <Input type="search" aria-label="Filter actions" placeholder="Filter actions" value={filter} onChange={(event) => setFilter(event.target.value)} />}
        <div className="grid max-h-44 grid-cols-2 gap-x-3 overflow-y-auto rounded-md border px-2.5 py-1.5 sm:grid-cols-3">
          {shown.map(({ name, description }) => (
            <Checkbox
              key={name}
              label={wildcards.get(name) ?? name}
              hint={description}
              checked={everything || actions.includes(name)}
              disabled={everything && name !== "*"}
              onChange={(event) => onChange({ actions: event.target.checked ? [...actions, name] : actions.filter((other) => other !== name) })}
            />
          ))}
        </div>
        {error ? <FieldError>{error}</FieldError> : <Note deny={deny} resources={choices.children} />}
      </div>
      {(scopes.length > 0 || (!deny && fieldGroups.length > 0)) && (
        <div className="flex flex-wrap gap-4 *:flex-1 *:basis-48">
          {scopes.length > 0 && (
            <Field label="Condition" hint={scopes.find(({ name }) => name === scope)?.description}>
              <Select value={scope ?? ""} onChange={(event) => onChange({ scope: event.target.value || null })}>
                <option value="">Always</option>
                {scopes.map(({ name }) => <option key={name} value={name}>Only if {name}</option>)}
              </Select>
            </Field>
          )}
          {!deny && fieldGroups.length > 0 && (
            <Field label="Fields">
              <Select value={fieldGroup ?? ""} onChange={(event) => onChange({ fieldGroup: event.target.value || null })}>
                <option value="">All fields</option>
                {fieldGroups.map((name) => <option key={name}>{name}</option>)}
              </Select>
            </Field>
          )}
        </div>
      )}
    </>
  );
}

function Note({ deny, resources }: { deny: boolean; resources: readonly string[] }): ReactNode {
  if (deny) return <p className="text-xs text-muted">A deny wins over whatever a role or another share allows on this record.</p>;
  return resources.length > 0 && <p className="text-xs text-muted">This also reaches its {new Intl.ListFormat("en").format(resources)} records.</p>;
}
