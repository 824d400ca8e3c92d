import { Lock } from "lucide-react";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { links } from "@/components/shell/links";
import { ButtonLink } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { requireViewer } from "@/lib/auth/viewer";

export const metadata: Metadata = { title: "For admins only" };

export default async function AdminsOnlyPage(): Promise<ReactNode> {
  await requireViewer("audit");
  return (
    <EmptyState heading="h1" icon={<Lock />} title="That page is for admins" action={<ButtonLink href={links.overview}>Go to the overview</ButtonLink>}>
      An auditor can read the policy, its history and its traces, but can’t change them.
    </EmptyState>
  );
}
