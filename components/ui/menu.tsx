"use client";

import clsx from "clsx";
import { Ellipsis } from "lucide-react";
import Link from "next/link";
import { DropdownMenu as Radix } from "radix-ui";
import type { ReactNode } from "react";
import { Button } from "./button";

interface MenuProps {
  /** Without a trigger, the menu opens from a "…" button with this name. */
  label?: string;
  trigger?: ReactNode;
  align?: "start" | "end";
  children: ReactNode;
}

export function Menu({ label = "More actions", trigger, align = "end", children }: MenuProps): ReactNode {
  return (
    <Radix.Root modal={false}>
      <Radix.Trigger asChild>{trigger ?? <Button variant="ghost" size="icon-sm" aria-label={label}><Ellipsis /></Button>}</Radix.Trigger>
      <Radix.Portal>
        <Radix.Content align={align} sideOffset={4} collisionPadding={8} className="floating min-w-44 p-1">{children}</Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

interface MenuItemProps {
  icon?: ReactNode;
  href?: string;
  onSelect?: () => void;
  danger?: boolean;
  disabled?: boolean;
  children: ReactNode;
}

export function MenuItem({ icon, href, onSelect, danger, disabled, children }: MenuItemProps): ReactNode {
  const className = clsx(
    "flex h-8 cursor-pointer items-center gap-2 rounded-md px-2 outline-none select-none data-disabled:opacity-50 data-highlighted:bg-hover [&_svg]:size-3.5",
    danger ? "text-danger" : "[&_svg]:text-muted",
  );
  return (
    <Radix.Item asChild disabled={disabled} onSelect={onSelect} className={className}>
      {href ? <Link href={href} prefetch={false}>{icon}{children}</Link> : <div>{icon}{children}</div>}
    </Radix.Item>
  );
}

export function MenuSeparator(): ReactNode {
  return <Radix.Separator className="-mx-1 my-1 h-px bg-line" />;
}
