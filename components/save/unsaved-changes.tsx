"use client";

import { createContext, use, useEffect, useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Dialog, DialogClose } from "@/components/ui/dialog";
import { createLeaveGuard, type LeaveGuard } from "./leave-guard";

const GuardContext = createContext<LeaveGuard | null>(null);

export function UnsavedChangesProvider({ children }: { children: ReactNode }): ReactNode {
  const [question, setQuestion] = useState<{ leave: () => void } | null>(null);
  const [guard] = useState(() => createLeaveGuard((leave) => setQuestion({ leave })));
  useEffect(() => guard.listen(), [guard]);

  function leave(): void {
    setQuestion(null);
    question?.leave();
  }

  return (
    <GuardContext value={guard}>
      {children}
      <Dialog
        size="sm"
        open={question !== null}
        onOpenChange={() => setQuestion(null)}
        title="Leave without saving?"
        description="The changes that you made here will be lost."
        footer={<><DialogClose>Keep editing</DialogClose><Button variant="danger" onClick={leave}>Discard and leave</Button></>}
      />
    </GuardContext>
  );
}

/** While `dirty`, following a link, going back, reloading or closing the tab asks first. */
export function useUnsavedChanges(dirty: boolean): void {
  const guard = use(GuardContext);
  useEffect(() => (dirty ? guard?.hold() : undefined), [guard, dirty]);
}

/** For leaving by code, such as `router.push`: runs `leave` at once, or when the person agrees to lose their changes. */
export function useConfirmLeaving(): (leave: () => void) => void {
  return use(GuardContext)?.confirm ?? ((leave) => leave());
}
