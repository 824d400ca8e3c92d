"use client";

import { useState, type ReactNode } from "react";
import { FieldContext } from "./field-context";
import { plural } from "./format";
import { Input, Select } from "./input";
import { daysFromNow, localInputValue } from "./time-words";
import { useNow } from "./use-now";

const presetDays = [1, 7, 30, 90, 365];

/** `value` is an ISO time, or null for never. */
export function ExpiryInput({ value, onChange }: { value: string | null; onChange: (value: string | null) => void }): ReactNode {
  const [preset, setPreset] = useState("custom");
  const [presetsChosen, setPresetsChosen] = useState(0);
  const now = useNow();

  function choose(choice: string): void {
    setPreset(choice);
    setPresetsChosen(presetsChosen + 1);
    if (choice === "never") onChange(null);
    else onChange(choice === "custom" ? (value ?? daysFromNow(7)) : daysFromNow(Number(choice)));
  }

  function type(local: string): void {
    const time = new Date(local);
    // A half-typed date keeps the last whole one: it must never turn into "never".
    if (Number.isNaN(time.getTime())) return;
    setPreset("custom");
    onChange(time.toISOString());
  }

  return (
    <div className="flex flex-wrap gap-2">
      <Select value={value === null ? "never" : preset} onChange={(event) => choose(event.target.value)} className="flex-1 basis-28">
        <option value="never">Never</option>
        {presetDays.map((days) => <option key={days} value={days}>In {plural(days, "day")}</option>)}
        <option value="custom">On a date</option>
      </Select>
      {value !== null && now !== null && (
        <FieldContext value={{}}>
          <Input
            key={presetsChosen}
            type="datetime-local"
            aria-label="Date and time"
            max="9999-12-30T23:59"
            defaultValue={localInputValue(value)}
            onChange={(event) => type(event.target.value)}
            className="flex-1 basis-48"
          />
        </FieldContext>
      )}
    </div>
  );
}
