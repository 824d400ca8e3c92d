"use client";

import { useState, type ReactNode } from "react";
import { Field } from "@/components/ui/field";
import { Input, Select } from "@/components/ui/input";
import { DownloadButtons } from "./download-buttons";

/** A log between two days, both included. */
export function PeriodReportForm({ report }: { report: "traces" | "history" | "activity" }): ReactNode {
  const [from, setFrom] = useState("");
  const [to, setTo] = useState("");
  const [result, setResult] = useState("");
  const q = [from && `at:>=${from}`, to && `at:<=${to}`, result].filter(Boolean).join(" ");
  const day = { type: "date", max: "9999-12-31" };
  return (
    <div className="flex flex-wrap items-end gap-4">
      <Field label="From (UTC)" className="w-36"><Input {...day} value={from} onChange={(event) => setFrom(event.target.value)} /></Field>
      <Field label="To (UTC)" className="w-36"><Input {...day} min={from} value={to} onChange={(event) => setTo(event.target.value)} /></Field>
      {report === "traces" && (
        <Field label="Result" className="w-36">
          <Select value={result} onChange={(event) => setResult(event.target.value)}>
            <option value="">Any</option>
            <option value="allowed:true">Allowed</option>
            <option value="allowed:false">Denied</option>
          </Select>
        </Field>
      )}
      <div className="ml-auto"><DownloadButtons report={report} query={{ q }} /></div>
    </div>
  );
}
