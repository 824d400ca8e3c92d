"use client";

import type { ReactNode } from "react";
import { Picker } from "@/components/picker/picker";
import { loadResource } from "@/components/resources/actions";
import { useCascadingSave } from "@/components/resources/use-cascading-save";
import { callAction } from "@/components/save/call-action";
import { changing } from "@/components/save/edits";
import { toast } from "@/components/ui/toast";

/** Moves a resource that exists into the domain. */
export function AddResource({ domain, members }: { domain: string; members: readonly string[] }): ReactNode {
  const save = useCascadingSave();

  async function add(id: string): Promise<void> {
    const result = await callAction(loadResource(id));
    const row = result.ok ? result.value : null;
    if (!row) return void toast.error(result.ok ? `${id} has been deleted.` : result.message);
    const description = row.domain === null ? undefined : `It leaves ${row.domain}, and loses that domain’s scopes.`;
    save.review([changing("resource", row, { domain })], { title: `Add ${id} to ${domain}`, description, confirm: "Add", done: `Added ${id}` });
  }

  return <div className="w-56"><Picker kind="resource" label="Add a resource" placeholder="Add an existing resource" exclude={members} value={null} onChange={(id) => void (id !== null && add(id))} /></div>;
}
