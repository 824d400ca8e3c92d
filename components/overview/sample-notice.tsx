"use client";

import { Trash2 } from "lucide-react";
import { useTransition, type ReactNode } from "react";
import { callAction } from "@/components/save/call-action";
import { useSave } from "@/components/save/use-save";
import { links } from "@/components/shell/links";
import { AdminOnly } from "@/components/shell/viewer";
import { Button } from "@/components/ui/button";
import { Callout } from "@/components/ui/callout";
import { TextLink } from "@/components/ui/link";
import { toast } from "@/components/ui/toast";
import { loadSampleRemoval } from "./actions";

export function SampleNotice(): ReactNode {
  const save = useSave();
  const [loading, startLoading] = useTransition();

  async function remove(): Promise<void> {
    const edits = await callAction(loadSampleRemoval({}));
    if (!edits.ok) return void toast.error(edits.message);
    save.review(edits.value, {
      title: "Remove the sample company",
      description: "Its resources, roles, groups and actors go, with every grant that names them. The rest stays, and the history can bring it all back.",
      confirm: "Remove",
      danger: true,
      reason: "Remove the sample company",
      done: "Removed the sample company",
    });
  }

  const button = <AdminOnly><Button size="sm" pending={loading || save.pending} onClick={() => startLoading(remove)}><Trash2 />Remove the sample company</Button></AdminOnly>;
  return (
    <Callout tone="accent" title="You are looking at Quillmere Freight, an invented company" action={button}>
      See <TextLink href={links.actor("bram")}>what Bram can do</TextLink>,{" "}
      <TextLink href={links.explain({ actor: "milo", resource: "shipment", action: "deliver", id: "SH-1004" })}>why Milo can’t deliver a shipment</TextLink>, or{" "}
      <TextLink href={links.role("dispatcher")}>who would gain by a change to a role</TextLink>.
    </Callout>
  );
}
