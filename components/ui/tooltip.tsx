"use client";

import { Tooltip as Radix } from "radix-ui";
import type { ReactNode } from "react";

/** The child must be one element that can take focus. Nothing that matters may be only in a tooltip: phones have none. */
export function Tooltip({ content, children }: { content: ReactNode; children: ReactNode }): ReactNode {
  return (
    <Radix.Root>
      <Radix.Trigger asChild>{children}</Radix.Trigger>
      <Radix.Portal>
        <Radix.Content sideOffset={5} collisionPadding={8} className="z-50 max-w-72 rounded-md bg-ink px-2 py-1 text-xs text-surface">
          {content}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
