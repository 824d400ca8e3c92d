"use client";

import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Callout } from "@/components/ui/callout";
import { CodeBlock } from "@/components/ui/code-block";
import { Dialog } from "@/components/ui/dialog";

interface SecretDialogProps {
  title: string;
  description: string;
  label: string;
  secret: string;
  onClose: () => void;
  children?: ReactNode;
}

export function SecretDialog({ title, description, label, secret, onClose, children }: SecretDialogProps): ReactNode {
  return (
    <Dialog open title={title} description={description} onOpenChange={onClose} onSubmit={onClose} footer={<Button type="submit" variant="primary">Done</Button>}>
      <CodeBlock label={label} code={secret} />
      <Callout tone="warning">Copy it now. Grantbook keeps only a hash, so it can’t be shown again.</Callout>
      {children}
    </Dialog>
  );
}
