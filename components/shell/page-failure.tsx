"use client";

import { CloudAlert } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";

export function PageFailure({ error, retry }: { error: Error & { digest?: string }; retry: () => void }): ReactNode {
  return (
    <EmptyState heading="h1" icon={<CloudAlert />} title="This page couldn’t be loaded" action={<Button onClick={() => retry()}>Try again</Button>}>
      The server or its database may be out of reach.
      {error.digest && <> The server’s log has the details under <code className="font-mono text-ink">{error.digest}</code>.</>}
    </EmptyState>
  );
}
