"use client";

import { FlaskConical } from "lucide-react";
import { useRouter } from "next/navigation";
import { useTransition, type ReactNode } from "react";
import { callAction } from "@/components/save/call-action";
import { links, withQuery } from "@/components/shell/links";
import { useCanEdit } from "@/components/shell/viewer";
import { Button, type ButtonLook } from "@/components/ui/button";
import { Prose } from "@/components/ui/prose";
import { toast } from "@/components/ui/toast";
import type { CheckRequest } from "@/lib/policy/ask";
import { saveDecisionAsTest } from "./actions";

interface SaveAsTestProps extends ButtonLook {
  request: CheckRequest;
  allowed: boolean;
  /** Sets the test's clock, for a decision that was made in the past. */
  at?: string;
}

/** Keeps a decision as a policy test, in one click. Auditors don't see it. */
export function SaveAsTest({ request, allowed, at, ...look }: SaveAsTestProps): ReactNode {
  const router = useRouter();
  const [pending, start] = useTransition();
  if (!useCanEdit()) return null;

  async function save(): Promise<void> {
    const result = await callAction(saveDecisionAsTest({ request: request as Parameters<typeof saveDecisionAsTest>[0]["request"], allowed, at }));
    if (!result.ok) return void toast.error("This can’t be a test", { description: <Prose>{result.message}</Prose> });
    const { id, name, isNew, passes } = result.value;
    const title = !isNew ? "This is already a test" : passes ? "Saved as a test" : "Saved as a test, which fails on today’s policy";
    toast[passes ? "success" : "warning"](title, { description: name, action: { label: "Open", onClick: () => router.push(withQuery(links.tests, { open: id })) } });
  }

  return <Button {...look} pending={pending} onClick={() => start(save)}>{!pending && <FlaskConical />}Save as test</Button>;
}
