import clsx from "clsx";
import { Ban, CircleCheck, Contrast, Minus } from "lucide-react";
import type { ReactNode } from "react";

const marks = {
  allowed: { Icon: CircleCheck, word: "Allowed", text: "text-success", fill: "bg-success-soft" },
  conditional: { Icon: Contrast, word: "Conditional", text: "text-warning", fill: "bg-warning-soft" },
  denied: { Icon: Ban, word: "Denied", text: "text-danger", fill: "bg-danger-soft" },
  none: { Icon: Minus, word: "None", text: "text-muted", fill: "bg-hover" },
};
export type Access = keyof typeof marks;

/** The mark for one of the resolver's capabilities. */
export function accessOf({ access, denied }: { access: "all" | "some" | "none"; denied?: boolean }): Access {
  return denied ? "denied" : ({ all: "allowed", some: "conditional", none: "none" } as const)[access];
}

/** The word and the classes of a mark, for a control that draws its own. */
export const accessLook = (access: Access): { word: string; text: string; fill: string } => marks[access];

export function AccessIcon({ access }: { access: Access }): ReactNode {
  const { Icon } = marks[access];
  return <Icon aria-hidden className={clsx("size-3.5 shrink-0", access === "conditional" && "*:[path]:fill-current")} />;
}

/** `children` replaces the word on screen, as scope names do in a matrix. Screen readers still get the word. */
export function AccessMark({ access, filled, children }: { access: Access; filled?: boolean; children?: ReactNode }): ReactNode {
  const { word, text, fill } = marks[access];
  return (
    <span className={clsx("relative inline-flex max-w-full items-center gap-1.5 align-middle text-xs font-medium", text, filled && ["h-6 rounded-md px-2", fill])}>
      <AccessIcon access={access} />
      {children && <span className="sr-only">{word}: </span>}
      <span className="truncate">{children || word}</span>
    </span>
  );
}
