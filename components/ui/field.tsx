"use client";

import clsx from "clsx";
import { CircleAlert } from "lucide-react";
import { useId, type ReactNode } from "react";
import { FieldContext } from "./field-context";
import { Prose } from "./prose";

interface FieldProps {
  label: ReactNode;
  hint?: ReactNode;
  error?: string | null;
  optional?: boolean;
  className?: string;
  /** One control, which finds its label by itself. */
  children: ReactNode;
}

export function Field({ label, hint, error, optional, className, children }: FieldProps): ReactNode {
  const id = useId();
  const control = {
    id,
    "aria-labelledby": `${id}label`,
    "aria-describedby": error || hint ? `${id}note` : undefined,
    "aria-invalid": error ? true : undefined,
  };
  return (
    <div className={clsx("flex min-w-0 flex-col gap-1.5", className)}>
      <div className="flex items-baseline justify-between gap-2">
        <label id={`${id}label`} htmlFor={id} className="font-medium">{label}</label>
        {optional && <span className="text-xs text-muted">Optional</span>}
      </div>
      <FieldContext value={control}>{children}</FieldContext>
      {error ? <FieldError id={`${id}note`}>{error}</FieldError> : hint && <p id={`${id}note`} className="text-xs text-muted">{hint}</p>}
    </div>
  );
}

export function FieldError({ id, children }: { id?: string; children: string }): ReactNode {
  return (
    <p id={id} role="alert" className="flex gap-1.5 text-xs text-danger">
      <CircleAlert aria-hidden className="mt-px size-3.5 shrink-0" />
      <Prose>{children}</Prose>
    </p>
  );
}
