import { Plus, X } from "lucide-react";
import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { FieldError } from "@/components/ui/field";
import { Input, Select } from "@/components/ui/input";
import { valueKinds, type AttributeLine } from "./attribute-lines";

interface AttributeFieldsProps {
  lines: readonly AttributeLine[];
  errors: ReadonlyMap<number, string>;
  onChange: (lines: AttributeLine[]) => void;
}

export function AttributeFields({ lines, errors, onChange }: AttributeFieldsProps): ReactNode {
  const [added, setAdded] = useState(false);
  const change = (at: number, members: Partial<AttributeLine>): void => onChange(lines.map((line, i) => (i === at ? { ...line, ...members } : line)));

  function add(): void {
    setAdded(true);
    onChange([...lines, { name: "", kind: "text", text: "" }]);
  }

  return (
    <fieldset className="flex min-w-0 flex-col gap-2">
      <legend className="font-medium">Attributes</legend>
      <p className="text-xs text-muted">Scopes read these, as in <code className="font-mono">region == actor.region</code>.</p>
      {lines.map(({ name, kind, text }, i) => {
        const of = name || `attribute ${i + 1}`;
        const value = { "aria-label": `Value of ${of}`, "aria-invalid": errors.has(i) || undefined, value: text };
        return (
          <div key={i} className="flex flex-col gap-1">
            <div className="grid grid-cols-[1fr_auto] gap-1.5 sm:grid-cols-[10rem_8rem_1fr_auto]">
              <Input aria-label={`Name of attribute ${i + 1}`} placeholder="Name" autoFocus={added} value={name} onChange={(event) => change(i, { name: event.target.value })} onBlur={() => change(i, { name: name.trim() })} />
              <Select aria-label={`Kind of ${of}`} value={kind} onChange={({ target }) => change(i, { kind: target.value as AttributeLine["kind"], ...(target.value === "boolean" && { text: String(text === "true") }) })}>
                {Object.entries(valueKinds).map(([each, label]) => <option key={each} value={each}>{label}</option>)}
              </Select>
              {kind === "boolean"
                ? <Select {...value} onChange={(event) => change(i, { text: event.target.value })}><option>true</option><option>false</option></Select>
                : <Input {...value} mono={kind === "json"} placeholder={kind === "json" ? '["north", "south"]' : "Value"} onChange={(event) => change(i, { text: event.target.value })} />}
              <Button variant="ghost" size="icon" aria-label={`Remove ${of}`} onClick={() => onChange(lines.filter((_, other) => other !== i))}><X /></Button>
            </div>
            {errors.has(i) && <FieldError>{errors.get(i) ?? ""}</FieldError>}
          </div>
        );
      })}
      <Button size="sm" className="self-start" onClick={add}><Plus />Add attribute</Button>
    </fieldset>
  );
}
