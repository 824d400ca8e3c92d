"use client";

import { Check, Copy } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import { Button } from "./button";
import { toast } from "./toast";

/** With children it is a worded button; without, an icon that `label` names. */
export function CopyButton({ text, label = "Copy", children }: { text: string; label?: string; children?: ReactNode }): ReactNode {
  const [copied, setCopied] = useState(false);
  useEffect(() => {
    if (!copied) return;
    const timer = setTimeout(() => setCopied(false), 1500);
    return () => clearTimeout(timer);
  }, [copied]);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setCopied(true);
    } catch {
      toast.error("The browser didn’t allow copying", { description: "It needs HTTPS or localhost. Select the text and copy it by hand." });
    }
  }

  const look = children ? {} : ({ variant: "ghost", size: "icon-sm", "aria-label": label } as const);
  return (
    <Button {...look} onClick={() => void copy()}>
      {copied ? <Check className="text-success" /> : <Copy />}
      {children}
      <span role="status" className="sr-only">{copied && "Copied"}</span>
    </Button>
  );
}
