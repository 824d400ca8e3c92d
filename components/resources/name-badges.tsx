import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Blank } from "@/components/ui/description-list";
import { formatCount } from "@/components/ui/format";

/** The first few names, and a count of the rest. */
export function NameBadges({ names, most = 4 }: { names: readonly string[]; most?: number }): ReactNode {
  if (names.length === 0) return <Blank />;
  return (
    <span className="flex flex-wrap gap-1">
      {names.slice(0, most).map((name) => <Badge key={name} className="wrap-anywhere">{name}</Badge>)}
      {names.length > most && <Badge>+{formatCount(names.length - most)}</Badge>}
    </span>
  );
}
