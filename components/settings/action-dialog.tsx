"use client";

import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Callout } from "@/components/ui/callout";
import { Dialog, DialogClose } from "@/components/ui/dialog";
import type { Action } from "./use-action";

interface ActionDialogProps {
  title: string;
  description?: string;
  /** The submit button's words. */
  verb: string;
  danger?: boolean;
  action: Action;
  onSubmit: () => void;
  onClose: () => void;
  children?: ReactNode;
}

/** A form that is open for as long as it is rendered. It stays while its action runs, since the answer may hold a secret that comes only once. */
export function ActionDialog({ verb, danger, action, onClose, children, ...props }: ActionDialogProps): ReactNode {
  const footer = (
    <>
      <DialogClose />
      <Button type="submit" variant={danger ? "danger" : "primary"} pending={action.pending}>{verb}</Button>
    </>
  );
  const failure = action.message && <Callout tone="danger">{action.message}</Callout>;
  return (
    <Dialog {...props} open onOpenChange={() => action.pending || onClose()} footer={footer}>
      {(children || failure) && <>{children}{failure}</>}
    </Dialog>
  );
}
