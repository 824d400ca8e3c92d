import type { ReactNode } from "react";
import { FindingList } from "@/components/save/finding-list";
import type { Save } from "@/components/save/use-save";

/** The errors that no field of a form shows. */
export function OtherErrors({ save, shown }: { save: Save; shown: readonly string[] }): ReactNode {
  return <FindingList findings={save.errors.filter(({ member = "" }) => !shown.includes(member))} />;
}
