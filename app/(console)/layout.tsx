import type { ReactNode } from "react";
import { SaveProvider } from "@/components/save/save-provider";
import { UnsavedChangesProvider } from "@/components/save/unsaved-changes";
import { Shell } from "@/components/shell/shell";
import { ViewerProvider } from "@/components/shell/viewer";
import { requireViewer } from "@/lib/auth/viewer";

export default async function ConsoleLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const { caller } = await requireViewer("audit");
  return (
    <ViewerProvider canEdit={caller.level === "admin"}>
      <UnsavedChangesProvider>
        <SaveProvider>
          <Shell email={caller.name}>{children}</Shell>
        </SaveProvider>
      </UnsavedChangesProvider>
    </ViewerProvider>
  );
}
