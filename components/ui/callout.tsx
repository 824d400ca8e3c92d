import clsx from "clsx";
import { CircleAlert, CircleCheck, Info, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import type { Tone } from "./badge";

const looks = {
  neutral: { Icon: Info, box: "bg-subtle", icon: "text-muted" },
  accent: { Icon: Info, box: "border-accent/20 bg-accent-soft", icon: "text-accent" },
  success: { Icon: CircleCheck, box: "border-success/20 bg-success-soft", icon: "text-success" },
  warning: { Icon: TriangleAlert, box: "border-warning/20 bg-warning-soft", icon: "text-warning" },
  danger: { Icon: CircleAlert, box: "border-danger/20 bg-danger-soft", icon: "text-danger" },
};

interface CalloutProps {
  tone?: Tone;
  title?: ReactNode;
  action?: ReactNode;
  className?: string;
  children?: ReactNode;
}

export function Callout({ tone = "neutral", title, action, className, children }: CalloutProps): ReactNode {
  const { Icon, box, icon } = looks[tone];
  return (
    <div role={tone === "danger" ? "alert" : undefined} className={clsx("flex flex-wrap items-start gap-2.5 rounded-lg border px-3 py-2.5", box, className)}>
      <Icon aria-hidden className={clsx("mt-0.5 size-4 shrink-0", icon)} />
      <div className="min-w-0 flex-1 basis-48 wrap-anywhere">
        {title && <p className="font-medium">{title}</p>}
        {children}
      </div>
      {action && <div className="flex flex-wrap gap-2 self-center max-sm:ml-6.5 sm:-my-1">{action}</div>}
    </div>
  );
}
