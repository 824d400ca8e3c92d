import { ArrowLeft } from "lucide-react";
import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";

interface EditorFrameProps {
  title: string;
  back: { label: string; href: string };
  actions?: ReactNode;
  /** A form, then its preview. */
  children: ReactNode;
}

/** Takes the place of a tab's table while one of its rows is open. */
export function EditorFrame({ title, back, actions, children }: EditorFrameProps): ReactNode {
  return (
    <>
      <div className="mb-4 flex items-center gap-2">
        <ButtonLink variant="ghost" size="icon-sm" href={back.href} aria-label={back.label}><ArrowLeft /></ButtonLink>
        <h2 className="min-w-0 flex-1 text-base font-semibold wrap-anywhere">{title}</h2>
        {actions}
      </div>
      <div className="grid grid-cols-1 gap-x-8 gap-y-6 lg:grid-cols-2">{children}</div>
    </>
  );
}
