"use client";

import { Building2, Check } from "lucide-react";
import { useState, type FormEvent, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Input } from "@/components/ui/input";
import { Popover } from "@/components/ui/popover";

interface TenantSwitchProps {
  value: string | null;
  tenants: readonly string[];
  onChange: (tenant: string | null) => void;
}

/** Chooses the tenant that requests are for: none, a known one, or any other by name. */
export function TenantSwitch({ value, tenants, onChange }: TenantSwitchProps): ReactNode {
  const [open, setOpen] = useState(false);
  const [typed, setTyped] = useState("");
  const wanted = typed.trim();
  const known = [...new Set([...tenants, ...(value === null ? [] : [value])])].filter((tenant) => tenant.toLowerCase().includes(wanted.toLowerCase()));
  const offered = wanted === "" ? [null, ...known] : [...new Set([...known, wanted])];

  function choose(tenant: string | null): void {
    setOpen(false);
    setTyped("");
    onChange(tenant);
  }

  function submit(event: FormEvent): void {
    event.preventDefault();
    if (wanted !== "") choose(wanted);
  }

  const trigger = <Button className="max-w-56"><Building2 /><span className="truncate">{value === null ? "No tenant" : `Tenant ${value}`}</span></Button>;
  return (
    <Popover label="Tenant" align="end" open={open} onOpenChange={setOpen} trigger={trigger} className="w-60 p-1.5">
      <form onSubmit={submit}><Input aria-label="Tenant’s name" placeholder="Type any tenant" value={typed} onChange={(event) => setTyped(event.target.value)} /></form>
      <div className="mt-1.5 max-h-64 overflow-y-auto">
        {offered.map((tenant) => (
          <button key={tenant ?? ""} type="button" aria-pressed={tenant === value} onClick={() => choose(tenant)} className="flex h-8 w-full items-center justify-between gap-2 rounded-md px-2 -outline-offset-2 hover:bg-hover">
            <span className="truncate">{tenant ?? "No tenant"}</span>
            {tenant === value && <Check aria-hidden className="size-3.5 shrink-0 text-accent" />}
          </button>
        ))}
      </div>
    </Popover>
  );
}
