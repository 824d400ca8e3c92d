"use client";

import { useState, type ReactNode } from "react";
import { adding, changing } from "@/components/save/edits";
import { useConfirmLeaving, useUnsavedChanges } from "@/components/save/unsaved-changes";
import { useSave } from "@/components/save/use-save";
import { Button } from "@/components/ui/button";
import { CodeEditor } from "@/components/ui/code-editor";
import { Dialog, DialogClose } from "@/components/ui/dialog";
import { Field, FieldError } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { Segmented } from "@/components/ui/segmented";
import { isFields, own, sameJson, type JsonObject } from "@/lib/base/json";
import { typeWords } from "@/lib/expr/check-operand";
import { convert } from "@/lib/expr/values";
import { memberId, type RecordRow } from "@/lib/policy/rows";
import { ValueBox } from "../values/value-box";
import { flawIn, parseJson, textFrom, valueFrom } from "../values/value-text";
import type { RecordFields } from "./record-fields";

/** Values are edited either in a box each, over those in `values`, or as one text. */
type Editing = { values: JsonObject; typed: ReadonlyMap<string, string> } | { json: string };

/** The values, or what is wrong with them. */
function valuesIn(editing: Editing, fields: RecordFields["fields"]): JsonObject | string {
  if ("json" in editing) {
    const parsed = parseJson(editing.json.trim() || "{}");
    return isFields(parsed) ? (parsed as JsonObject) : "This isn’t a JSON object. Write it like `{\"status\": \"draft\"}`.";
  }
  const values = new Map(Object.entries(editing.values));
  for (const { name, type } of fields) {
    const text = editing.typed.get(name);
    if (text === undefined) continue;
    if (flawIn(text, type)) return `Correct \`${name}\` first.`;
    const value = valueFrom(text, type);
    if (value === undefined) values.delete(name);
    else values.set(name, value);
  }
  return Object.fromEntries(values);
}

/** Adds a known record, or edits `record`. `startKey` fills in the key of a new one. */
export function RecordDialog({ shape, record, startKey = "", onClose }: { shape: RecordFields; record?: RecordRow; startKey?: string; onClose: () => void }): ReactNode {
  const { resource, fields } = shape;
  const save = useSave();
  const confirmLeaving = useConfirmLeaving();
  const [base] = useState(record);
  const [typedKey, setKey] = useState(startKey);
  const [editing, setEditing] = useState<Editing>({ values: base?.values ?? {}, typed: new Map() });
  const [tried, setTried] = useState(false);
  const key = base?.key ?? typedKey.trim();
  const values = valuesIn(editing, fields);
  const keyFlaw = base ? undefined : key === "" ? "Give the record’s key." : convert(shape.key.type, key) === undefined ? `This isn’t ${typeWords(shape.key.type)}.` : undefined;
  const error = tried && typeof values === "string" ? values : save.errorFor("values") ?? (save.errorFor("key") ? undefined : save.errorFor());
  useUnsavedChanges(typedKey !== startKey || !sameJson(values, base?.values ?? {}));

  function switchTo(mode: "fields" | "json"): void {
    setTried(typeof values === "string");
    if (typeof values !== "string") setEditing(mode === "json" ? { json: JSON.stringify(values, null, 2) } : { values, typed: new Map() });
  }

  function submit(): void {
    setTried(true);
    if (keyFlaw || typeof values === "string") return;
    const edit = base ? changing("record", base, { values }) : adding("record", { id: memberId(resource, key), resource, key, values });
    save.review([edit], { title: `Save ${resource} ${key}`, done: `Saved ${key}`, quick: !base, inlineErrors: true, onSaved: onClose });
  }

  const undeclared = "values" in editing ? Object.keys(editing.values).filter((name) => name !== shape.key.name && !fields.some((field) => field.name === name)) : [];
  return (
    <Dialog
      open
      size="lg"
      onOpenChange={() => confirmLeaving(onClose)}
      title={base ? `Edit ${resource} ${base.key}` : `New ${resource} record`}
      description="A check that sends only this key is decided on these values."
      onSubmit={submit}
      footer={<><DialogClose /><Button type="submit" variant="primary" pending={save.pending}>{base ? "Review and save" : "Add"}</Button></>}
    >
      {!base && (
        <Field label="Key" hint={`Its ${shape.key.name} in your service.`} error={(tried ? keyFlaw : undefined) ?? save.errorFor("key")}>
          <Input mono value={typedKey} onChange={(event) => setKey(event.target.value)} />
        </Field>
      )}
      <div className="flex items-center justify-between gap-2">
        <h3 className="font-medium">Values</h3>
        <Segmented label="Edit the values as" value={"json" in editing ? "json" : "fields"} onChange={switchTo} options={[{ value: "fields", label: "Fields" }, { value: "json", label: "JSON" }]} />
      </div>
      {"json" in editing ? <CodeEditor label="Values as JSON" language="json" minLines={8} value={editing.json} onChange={(json) => setEditing({ json })} onSubmit={submit} /> : (
        <div className="flex flex-col gap-2">
          {fields.map(({ name, type, outline }) => (
            <ValueBox
              key={name}
              name={name}
              type={type}
              outline={outline}
              text={editing.typed.get(name) ?? textFrom(own(editing.values, name), type)}
              onChange={(text) => setEditing({ ...editing, typed: new Map(editing.typed).set(name, text) })}
            />
          ))}
          <p className="text-xs wrap-anywhere text-muted">
            {fields.length === 0 ? `${resource} has no attributes besides its key.` : "An empty value is left out, and a scope that needs it allows nothing. Write null for null."}
            {undeclared.length > 0 && ` It also holds ${undeclared.join(", ")}, which you can edit as JSON.`}
          </p>
        </div>
      )}
      {error && <FieldError>{error}</FieldError>}
    </Dialog>
  );
}
