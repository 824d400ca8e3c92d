import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { ImportForm } from "@/components/import/import-form";
import { Templates } from "@/components/import/templates";
import { buttonClass } from "@/components/ui/button";
import { Stack } from "@/components/ui/card";
import { PageHeader } from "@/components/ui/page-header";
import { requireViewer } from "@/lib/auth/viewer";

export const metadata = { title: "Import" };

export default async function ImportPage(): Promise<ReactNode> {
  await requireViewer("admin");
  return (
    <>
      <PageHeader
        title="Import"
        description="Bring in what you already have. You see a preview first, and it is saved as one revision."
        actions={<a href="/api/policy?format=yaml" download="policy.yaml" className={buttonClass()}><Download />Export the policy</a>}
      />
      <Stack className="max-w-4xl">
        <ImportForm />
        <Templates />
      </Stack>
    </>
  );
}
