"use client";

import { useState, type ReactNode } from "react";
import { Picker } from "@/components/picker/picker";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { DownloadButtons } from "./download-buttons";

export function AccessReportForm({ asOf }: { asOf: string | undefined }): ReactNode {
  const [actor, setActor] = useState<string | null>(null);
  const [resource, setResource] = useState<string | null>(null);
  const [tenant, setTenant] = useState("");
  return (
    <div className="flex flex-wrap items-end gap-4">
      <Field label="Actor" className="flex-1 basis-40"><Picker kind="actor" value={actor} placeholder="Everyone" onChange={setActor} /></Field>
      <Field label="Resource" className="flex-1 basis-40"><Picker kind="resource" value={resource} placeholder="Everything" onChange={setResource} /></Field>
      <Field label="Tenant" className="flex-1 basis-40"><Input value={tenant} placeholder="All tenants" onChange={(event) => setTenant(event.target.value)} /></Field>
      <DownloadButtons report="access" query={{ actor, resource, tenant, asOf }} />
    </div>
  );
}
