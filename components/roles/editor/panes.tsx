import clsx from "clsx";
import { Columns2, Grid3x3, Text } from "lucide-react";
import { parseAsStringLiteral, useQueryState } from "nuqs";
import type { ReactNode } from "react";
import { Section } from "@/components/ui/card";
import { Segmented } from "@/components/ui/segmented";

const views = [
  { value: "both", label: <><Columns2 />Both</> },
  { value: "grid", label: <><Grid3x3 />Grid</> },
  { value: "text", label: <><Text />Text</> },
] as const;
const viewInUrl = parseAsStringLiteral(views.map(({ value }) => value)).withDefault("both");

export function Panes({ grid, text }: { grid: ReactNode; text: ReactNode }): ReactNode {
  const [view, setView] = useQueryState("view", viewInUrl);
  return (
    <Section title="Grants" description="Choose in the grid, or type. Each follows the other." actions={<Segmented label="View" value={view} options={views} onChange={(next) => void setView(next)} />}>
      <div className={clsx("grid grid-cols-1 items-start gap-4", view === "both" && "min-[84rem]:grid-cols-[minmax(44.25rem,2fr)_minmax(0,1fr)]")}>
        {view !== "text" && grid}
        {view !== "grid" && text}
      </div>
    </Section>
  );
}
