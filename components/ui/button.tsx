import clsx from "clsx";
import Link from "next/link";
import type { ComponentProps, ReactNode } from "react";
import { Spinner } from "./progress";

const variants = {
  primary: "border-transparent bg-accent-solid text-white shadow-control hover:brightness-110",
  secondary: "border-line-strong bg-raised text-ink shadow-control hover:bg-hover",
  ghost: "border-transparent text-muted hover:bg-hover hover:text-ink",
  danger: "border-transparent bg-danger-solid text-white shadow-control hover:brightness-110",
};

const sizes = { md: "h-8 px-3 text-sm", sm: "h-7 px-2.5 text-xs", icon: "size-8", "icon-sm": "size-7" };

export interface ButtonLook {
  variant?: keyof typeof variants;
  /** The two icon sizes are square, and need an `aria-label`. */
  size?: keyof typeof sizes;
}

export function buttonClass({ variant = "secondary", size = "md" }: ButtonLook = {}): string {
  return clsx(
    "inline-flex shrink-0 items-center justify-center gap-1.5 rounded-md border font-medium whitespace-nowrap select-none",
    "disabled:pointer-events-none disabled:opacity-50 [&_svg]:size-3.5 [&_svg]:shrink-0",
    variants[variant],
    sizes[size],
  );
}

export function Button({ variant, size, pending, disabled, className, children, ...props }: ComponentProps<"button"> & ButtonLook & { pending?: boolean }): ReactNode {
  return (
    <button type="button" disabled={disabled || pending} aria-busy={pending} className={clsx(buttonClass({ variant, size }), className)} {...props}>
      {pending && <Spinner />}
      {children}
    </button>
  );
}

export function ButtonLink({ variant, size, className, ...props }: ComponentProps<typeof Link> & ButtonLook): ReactNode {
  return <Link prefetch={false} className={clsx(buttonClass({ variant, size }), className)} {...props} />;
}
