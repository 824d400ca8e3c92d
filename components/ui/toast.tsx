"use client";

import type { ReactNode } from "react";
import { Toaster as Sonner } from "sonner";

export { toast } from "sonner";

const classNames = {
  toast: "flex w-full items-center gap-2.5 rounded-lg border border-line-strong/70 bg-raised px-3.5 py-3 font-sans text-sm text-ink shadow-float",
  content: "min-w-0 flex-1",
  title: "font-medium wrap-anywhere",
  description: "text-muted",
  success: "[&_[data-icon]]:text-success",
  error: "[&_[data-icon]]:text-danger",
  warning: "[&_[data-icon]]:text-warning",
  actionButton: "link shrink-0",
};

export function Toaster(): ReactNode {
  return <Sonner position="bottom-right" duration={6000} toastOptions={{ unstyled: true, classNames }} />;
}
