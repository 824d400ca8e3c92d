import type { ReactNode } from "react";

export function Logo(): ReactNode {
  return (
    <span className="inline-flex items-center gap-2 text-base font-semibold tracking-tight">
      <svg viewBox="0 0 24 24" className="size-5.5" aria-hidden>
        <rect width="24" height="24" rx="6" className="fill-accent-solid" />
        <path d="M7 5.5h10V19l-5-3-5 3z" fill="#fff" />
        <path d="m9.7 10.4 1.7 1.7 3-3.3" fill="none" className="stroke-accent-solid" strokeWidth="1.6" strokeLinecap="round" strokeLinejoin="round" />
      </svg>
      Grantbook
    </span>
  );
}
