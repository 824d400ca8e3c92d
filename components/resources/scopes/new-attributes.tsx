"use client";

import { X } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Code } from "@/components/ui/code-block";
import type { Resource } from "@/lib/engine/resource";
import { TypeSelect } from "../definition/attribute-list";
import { undeclaredIn } from "./lacking";
import type { ScopeForm } from "./scope-form";

/** Offers to declare an attribute that the condition needs, so that nobody has to leave a half-written scope for it. */
export function NewAttributes({ resource, form: { where, declared }, onChange }: { resource: Resource; form: ScopeForm; onChange: (declared: ScopeForm["declared"]) => void }): ReactNode {
  const undeclared = undeclaredIn(where, resource);
  return (
    <>
      {undeclared && (
        <Button size="sm" className="max-w-full self-start" onClick={() => onChange(new Map(declared).set(undeclared.name, undeclared.type))}>
          <span className="truncate">Add the attribute {undeclared.name}</span>
        </Button>
      )}
      {[...declared].map(([name, type]) => (
        <div key={name} className="flex flex-wrap items-center gap-2">
          <span className="min-w-0 flex-1 basis-40 text-muted">Saving adds the attribute <Code>{name}</Code></span>
          <TypeSelect label={`Type of ${name}`} value={type} onChange={(next) => onChange(new Map(declared).set(name, next))} />
          <Button variant="ghost" size="icon-sm" aria-label={`Don’t add ${name}`} onClick={() => onChange(new Map([...declared].filter(([other]) => other !== name)))}><X /></Button>
        </div>
      ))}
    </>
  );
}
