import { ChevronRight } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";

interface PageHeaderProps {
  title: ReactNode;
  description?: ReactNode;
  /** The pages above this one. */
  breadcrumb?: readonly { label: string; href: string }[];
  badges?: ReactNode;
  /** At most one of them is primary, and it comes last. */
  actions?: ReactNode;
}

export function PageHeader({ title, description, breadcrumb, badges, actions }: PageHeaderProps): ReactNode {
  return (
    <header className="mb-5">
      {breadcrumb && (
        <nav aria-label="Breadcrumb" className="mb-1 flex flex-wrap items-center gap-1 text-muted">
          {breadcrumb.map(({ label, href }) => (
            <span key={href} className="flex min-w-0 items-center gap-1">
              <Link href={href} prefetch={false} className="truncate rounded-xs hover:text-ink">{label}</Link>
              <ChevronRight aria-hidden className="size-3 shrink-0" />
            </span>
          ))}
        </nav>
      )}
      <div className="flex flex-wrap items-start justify-between gap-x-6 gap-y-3">
        <div className="min-w-0 flex-1 basis-56">
          <div className="flex min-h-8 flex-wrap items-center gap-x-2.5 gap-y-1">
            <h1 className="min-w-0 text-xl font-semibold tracking-tight wrap-anywhere">{title}</h1>
            {badges}
          </div>
          {description && <p className="max-w-3xl wrap-anywhere text-muted">{description}</p>}
        </div>
        {actions && <div className="flex flex-wrap items-center gap-2 empty:hidden">{actions}</div>}
      </div>
    </header>
  );
}
