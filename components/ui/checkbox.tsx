import clsx from "clsx";
import type { ComponentProps, ReactNode } from "react";

interface CheckboxProps extends Omit<ComponentProps<"input">, "type"> {
  /** Without it, give an `aria-label`. */
  label?: ReactNode;
  hint?: ReactNode;
  type?: "checkbox" | "radio";
}

export function Checkbox({ label, hint, type = "checkbox", className, ...props }: CheckboxProps): ReactNode {
  const box = <input type={type} className={clsx("block size-3.5 shrink-0 accent-accent-solid", label ? "mt-0.75" : className)} {...props} />;
  if (!label) return box;
  return (
    <label className={clsx("flex min-w-0 cursor-pointer items-start gap-2 py-0.5 has-disabled:cursor-default", className)}>
      {box}
      <span className="min-w-0 wrap-anywhere">
        {label}
        {hint && <span className="block text-xs text-muted">{hint}</span>}
      </span>
    </label>
  );
}
