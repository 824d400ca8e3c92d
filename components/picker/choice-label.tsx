import { Box, FileText, Layers, Shield, User, Users } from "lucide-react";
import type { ReactNode } from "react";
import type { Choice, LookupKind } from "@/lib/store/lookup";

const icons = { role: Shield, actor: User, group: Users, resource: Box, domain: Layers, record: FileText };

/** The icon that stands for a kind of thing throughout the console. */
export function KindIcon({ kind }: { kind: LookupKind }): ReactNode {
  const Icon = icons[kind];
  return <Icon aria-hidden className="size-3.5 shrink-0 text-muted" />;
}

export function ChoiceLabel({ choice: { kind, id, name, detail } }: { choice: Choice }): ReactNode {
  return (
    <>
      <KindIcon kind={kind} />
      <span className="truncate">{name || id}</span>
      <span className="min-w-0 flex-1 truncate text-xs text-muted">{[name && id, detail].filter(Boolean).join(" · ")}</span>
    </>
  );
}
