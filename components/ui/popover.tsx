"use client";

import clsx from "clsx";
import { Popover as Radix } from "radix-ui";
import { useRef, type ReactNode } from "react";

interface PopoverProps {
  trigger: ReactNode;
  /** Names the panel for screen readers. */
  label: string;
  open?: boolean;
  onOpenChange?: (open: boolean) => void;
  align?: "start" | "center" | "end";
  className?: string;
  children: ReactNode;
}

const popoverClass = "floating max-h-(--radix-popover-content-available-height) max-w-[calc(100vw-1rem)] overflow-y-auto";

export function Popover({ trigger, label, open, onOpenChange, align = "start", className = "w-80 p-3", children }: PopoverProps): ReactNode {
  return (
    <Radix.Root open={open} onOpenChange={onOpenChange}>
      <Radix.Trigger asChild>{trigger}</Radix.Trigger>
      <Radix.Portal>
        <Radix.Content aria-label={label} align={align} sideOffset={4} collisionPadding={8} className={clsx(popoverClass, className)}>
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

/** A popover that is open beside `anchor`, so that the hundreds of cells in a grid can share one. */
export function AnchoredPopover({ anchor, label, onClose, className, children }: Pick<PopoverProps, "label" | "className" | "children"> & { anchor: HTMLElement; onClose: () => void }): ReactNode {
  const place = useRef(anchor);
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Anchor virtualRef={place} />
      <Radix.Portal>
        <Radix.Content
          aria-label={label}
          side={innerWidth < 640 ? "bottom" : "right"}
          align="start"
          sideOffset={4}
          collisionPadding={8}
          hideWhenDetached
          onInteractOutside={(event) => anchor.contains(event.target as Node) && event.preventDefault()}
          onEscapeKeyDown={() => anchor.focus()}
          className={clsx(popoverClass, className)}
        >
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
