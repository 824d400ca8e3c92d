"use client";

import type { ReactNode } from "react";
import { Checkbox } from "@/components/ui/checkbox";
import { Field } from "@/components/ui/field";
import { Select } from "@/components/ui/input";
import type { ImportOptions } from "@/lib/policy/import/read";
import { importKinds, type ImportKind } from "@/lib/policy/import/tables";
import { kindWords } from "./kinds";

const encodings = {
  "windows-1252": "Western European",
  "windows-1250": "Central European",
  "windows-1251": "Cyrillic",
  "windows-1253": "Greek",
  "windows-1254": "Turkish",
  "windows-1255": "Hebrew",
  "windows-1256": "Arabic",
  "windows-1257": "Baltic",
  macintosh: "Classic Mac",
  shift_jis: "Japanese",
  gb18030: "Simplified Chinese",
  big5: "Traditional Chinese",
  "euc-kr": "Korean",
};

interface ImportOptionFieldsProps {
  options: ImportOptions;
  /** What the file was found to be. */
  found: ImportKind | undefined;
  disabled: boolean;
  onChange: (options: ImportOptions) => void;
}

export function ImportOptionFields({ options, found, disabled, onChange }: ImportOptionFieldsProps): ReactNode {
  const kind = options.kind ?? found;
  const select = (member: "kind" | "dateOrder" | "encoding", label: string, unset: string, choices: [string, string][]): ReactNode => (
    <Field label={label}>
      <Select value={options[member] ?? ""} onChange={({ target }) => onChange({ [member]: target.value || undefined })}>
        <option value="">{unset}</option>
        {choices.map(([value, words]) => <option key={value} value={value}>{words}</option>)}
      </Select>
    </Field>
  );
  return (
    <fieldset disabled={disabled} aria-label="Options" className="flex min-w-0 flex-col gap-4">
      <div className="grid gap-4 sm:grid-cols-3">
        {select("kind", "Contents", found && !options.kind ? `Detected: ${kindWords[found].name}` : "Detect", importKinds.map((each) => [each, kindWords[each].name]))}
        {select("dateOrder", "Dates", "Refuse ambiguous ones", [["dmy", "Day first (31/01/2030)"], ["mdy", "Month first (01/31/2030)"]])}
        {select("encoding", "Encoding", "Detect", Object.entries(encodings).map(([name, script]) => [name, `${script} (${name})`]))}
      </div>
      <div className="grid gap-x-4 gap-y-1 sm:grid-cols-3">
        <Checkbox
          label="Declare what is missing"
          hint="Adds the resources, actions and scopes that the permissions name."
          checked={options.declare === true || kind === "casbin"}
          disabled={kind === "casbin"}
          onChange={({ target }) => onChange({ declare: target.checked })}
        />
        <Checkbox
          label="Replace instead of merging"
          hint={`Also removes ${kind ? kindWords[kind].removes : "stored rows of the same kind"} that aren’t in the file.`}
          checked={options.replace === true}
          onChange={({ target }) => onChange({ replace: target.checked })}
        />
      </div>
    </fieldset>
  );
}
