"use client";

import { useId, type ReactNode } from "react";
import { FieldError } from "@/components/ui/field";
import { Input, Textarea } from "@/components/ui/input";
import { isListType } from "@/lib/expr/values";
import { flawIn, type BoxType } from "./value-text";

interface ValueBoxProps {
  name: string;
  type: BoxType;
  text: string;
  onChange: (text: string) => void;
  /** The form of the JSON that is wanted. */
  outline?: string | undefined;
}

/** One named value, typed as text. It complains only once it is left, so that half a date isn't an error. */
export function ValueBox({ name, type, text, onChange, outline }: ValueBoxProps): ReactNode {
  const id = useId();
  const flaw = flawIn(text, type);
  const Control = type === "json" ? Textarea : Input;
  const placeholder = type === "json" ? outline : type && isListType(type) ? `${type}, with commas between` : (type ?? undefined);
  return (
    <div className="group grid items-start gap-x-3 gap-y-1 sm:grid-cols-[minmax(0,2fr)_minmax(0,3fr)]">
      <label htmlFor={id} className="font-mono text-xs wrap-anywhere sm:pt-2">{name}</label>
      <div className="flex min-w-0 flex-col gap-1">
        <Control mono id={id} value={text} placeholder={placeholder} aria-describedby={flaw && `${id}flaw`} onChange={(event) => onChange(event.target.value)} />
        {flaw && <div className="group-focus-within:opacity-0"><FieldError id={`${id}flaw`}>{flaw}</FieldError></div>}
      </div>
    </div>
  );
}
