import clsx from "clsx";
import Link from "next/link";
import type { ComponentProps, ReactNode } from "react";

// Neither prefetches: a table holds dozens of links, and each prefetch is a request to the server that answers checks.

/** A link inside a sentence. */
export function TextLink({ className, ...props }: ComponentProps<typeof Link>): ReactNode {
  return <Link prefetch={false} className={clsx("link", className)} {...props} />;
}

/** The name that leads a row or a list item. */
export function NameLink({ className, ...props }: ComponentProps<typeof Link>): ReactNode {
  return <Link prefetch={false} className={clsx("name-link", className)} {...props} />;
}
