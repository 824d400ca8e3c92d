"use client";

import clsx from "clsx";
import { X } from "lucide-react";
import { Dialog as Radix } from "radix-ui";
import { useRef, type ReactNode } from "react";
import { Button } from "./button";

const widths = { xs: "max-w-72", sm: "max-w-sm", md: "max-w-lg", lg: "max-w-2xl", xl: "max-w-4xl" };

export interface DialogProps {
  title: ReactNode;
  description?: ReactNode;
  /** Give `open` and `onOpenChange`, or a `trigger` button, or both. */
  open?: boolean;
  onOpenChange?: (open: boolean) => void;
  trigger?: ReactNode;
  /** The buttons, with the primary one last. */
  footer?: ReactNode;
  /** Makes the body and footer a form, which Enter or a `type="submit"` button submits. A stray click outside doesn't close it. */
  onSubmit?: () => void;
  size?: keyof typeof widths;
  children?: ReactNode;
}

export const overlayClass = "fixed inset-0 z-50 bg-black/35 dark:bg-black/60";

export function Dialog({ size = "md", ...props }: DialogProps): ReactNode {
  return <Panel {...props} className={clsx("floating inset-x-3 top-[8dvh] mx-auto max-h-[84dvh]", widths[size])} />;
}

/** A dialog at the window's edge, for details that leave the page in view. */
export function Sheet({ size = "lg", side = "right", ...props }: DialogProps & { side?: "left" | "right" }): ReactNode {
  const edge = side === "left" ? "left-0 border-r" : "right-0 border-l";
  return <Panel {...props} className={clsx("inset-y-0 z-50 w-full bg-raised shadow-float outline-none", edge, widths[size])} />;
}

export function DialogClose({ children = "Cancel" }: { children?: ReactNode }): ReactNode {
  return <Radix.Close asChild><Button>{children}</Button></Radix.Close>;
}

function Panel({ title, description, open, onOpenChange, trigger, footer, onSubmit, className, children }: DialogProps & { className: string }): ReactNode {
  // Radix returns focus only to its own trigger, and many dialogs are opened by something else.
  const opener = useRef<Element | null>(null);
  const layout = "flex min-h-0 flex-1 flex-col";
  const body = (
    <>
      {children && <div className={clsx(layout, "gap-4 overflow-y-auto px-5 pt-1 pb-5 *:shrink-0")}>{children}</div>}
      {footer && <div className="flex flex-wrap items-center justify-end gap-2 border-t px-5 py-3">{footer}</div>}
    </>
  );
  return (
    <Radix.Root open={open} onOpenChange={onOpenChange}>
      {trigger && <Radix.Trigger asChild>{trigger}</Radix.Trigger>}
      <Radix.Portal>
        <Radix.Overlay className={overlayClass} />
        <Radix.Content
          className={clsx("fixed flex flex-col", className)}
          {...(description ? {} : { "aria-describedby": undefined })}
          onInteractOutside={(event) => onSubmit && event.preventDefault()}
          onEscapeKeyDown={(event) => isCompleting(event.target) && event.preventDefault()}
          onOpenAutoFocus={() => (opener.current = document.activeElement)}
          onCloseAutoFocus={() => !trigger && opener.current instanceof HTMLElement && opener.current.focus()}
        >
          <div className="px-5 pt-4 pr-12 pb-3">
            <Radix.Title className="text-[15px] leading-6 font-semibold wrap-anywhere">{title}</Radix.Title>
            {description && <Radix.Description className="mt-0.5 wrap-anywhere text-muted">{description}</Radix.Description>}
          </div>
          {onSubmit ? (
            <form
              noValidate
              className={layout}
              onSubmit={(event) => {
                event.preventDefault();
                // React bubbles through portals, into the form of the dialog underneath.
                event.stopPropagation();
                onSubmit();
              }}
            >
              {body}
            </form>
          ) : body}
          <Radix.Close asChild>
            <Button variant="ghost" size="icon-sm" aria-label="Close" className="absolute top-3.5 right-3.5"><X /></Button>
          </Radix.Close>
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

/** Escape in an editor first closes its list of completions. */
const isCompleting = (target: EventTarget | null): boolean => target instanceof Element && target.matches(".cm-content[aria-controls]");
