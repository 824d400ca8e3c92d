"use client";

import { useRouter } from "next/navigation";
import { useState, useTransition } from "react";
import { callAction } from "@/components/save/call-action";
import type { ActionFailure, ActionResult } from "@/lib/auth/action-result";

export interface Action {
  /** Calls a server action. A success refreshes the page, and a failure leaves the form as it is. */
  run: <T>(call: () => Promise<ActionResult<T>>, onDone: (value: T) => void) => void;
  pending: boolean;
  /** For `Field`'s `error`. */
  errorFor: (member: string) => string | undefined;
  /** A failure that belongs to no field. */
  message: string | undefined;
}

/** `members` are those that the form has a field for. */
export function useAction(members: readonly string[] = []): Action {
  const router = useRouter();
  const [pending, startTransition] = useTransition();
  const [failure, setFailure] = useState<ActionFailure | null>(null);
  const errorFor: Action["errorFor"] = (member) => failure?.faults.find(({ source }) => source?.pointer === `/${member}`)?.detail;
  return {
    pending,
    errorFor,
    message: members.some(errorFor) ? undefined : failure?.message,
    run(call, onDone) {
      if (pending) return;
      setFailure(null);
      startTransition(async () => {
        const result = await callAction(call());
        if (!result.ok) return setFailure(result);
        onDone(result.value);
        router.refresh();
      });
    },
  };
}
