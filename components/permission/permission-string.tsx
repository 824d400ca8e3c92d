import clsx from "clsx";
import { Fragment, type ReactNode } from "react";
import { attempt, SourceError } from "@/lib/base/problem";
import type { Model } from "@/lib/engine/model";
import { parsePermission, printPermission, type Permission } from "@/lib/engine/permission";
import { readingOf } from "@/lib/engine/reading";

interface PermissionStringProps {
  value: string;
  /** A hidden reading shows on hover. */
  reading?: "beside" | "below" | "hidden";
  /** Either one lets the reading say what the scope means, rather than only its name. */
  model?: Model;
  scopeDescription?: string | null;
  className?: string;
}

const tints = ["text-accent", "text-info", "text-ink", "text-warning", "text-success"];
const codeClass = "font-mono text-xs leading-5 wrap-anywhere";

/** A permission with its parts tinted, and what it means in plain words. Text that isn't a permission is shown as it is. */
export function PermissionString({ value, reading = "beside", model, scopeDescription, className }: PermissionStringProps): ReactNode {
  const permission = attempt(() => parsePermission(value));
  if (permission instanceof SourceError) return <code className={clsx(codeClass, className)}>{value}</code>;
  const words = readingOf(permission, (scope) => scopeDescription ?? model?.resources.get(permission.resource)?.scopes.get(scope)?.description ?? null);
  if (reading === "hidden") return <code title={words} className={clsx(codeClass, className)}><Parts permission={permission} /></code>;
  return (
    <span className={clsx("inline-flex max-w-full", reading === "below" ? "flex-col" : "flex-wrap items-baseline gap-x-2.5", className)}>
      <code className={codeClass}><Parts permission={permission} /></code>
      <span className={clsx("min-w-0 wrap-anywhere text-muted", reading === "below" && "text-xs")}>{words}</span>
    </span>
  );
}

function Parts({ permission }: { permission: Permission }): ReactNode {
  const parts = printPermission(permission).slice(permission.deny ? 1 : 0).split(":");
  return (
    <>
      {permission.deny && <span className="font-bold text-danger">!</span>}
      {parts.map((part, i) => (
        <Fragment key={i}>
          {i > 0 && <span className="text-muted">:</span>}
          <span className={i === 1 && part === "*" ? "text-muted" : tints[i]}>{part}</span>
        </Fragment>
      ))}
    </>
  );
}
