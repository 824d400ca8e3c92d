import { SearchX } from "lucide-react";
import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { links } from "./links";

export function NotFound(): ReactNode {
  return (
    <EmptyState heading="h1" icon={<SearchX />} title="Nothing is here" action={<ButtonLink href={links.overview}>Go to the overview</ButtonLink>}>
      The address may be mistyped, or what it named may have been deleted. The history keeps every deletion.
    </EmptyState>
  );
}
