import { clsx } from "clsx";
import { useLayoutEffect, useRef, type ComponentProps, type ReactElement, type RefObject } from "react";
import { controlClass } from "@/components/ui/control-class";
import type { Span } from "@/lib/base/problem";

interface MarkedInputProps extends ComponentProps<"input"> {
  ref: RefObject<HTMLInputElement | null>;
  value: string;
  mark: Span | null;
}

const typeface = "font-mono text-sm [font-variant-ligatures:none]";

/** A text input with one stretch underlined. An input can't style part of its text, so an invisible copy lies over it. */
export function MarkedInput({ mark, ref, value, ...input }: MarkedInputProps): ReactElement {
  const copy = useRef<HTMLSpanElement>(null);

  function followScroll(): void {
    if (copy.current) copy.current.style.translate = `${-(ref.current?.scrollLeft ?? 0)}px`;
  }
  useLayoutEffect(followScroll);

  return (
    <>
      <input
        {...input}
        ref={ref}
        value={value}
        aria-invalid={mark !== null}
        onScroll={followScroll}
        className={clsx(controlClass, typeface, "h-8 px-8 placeholder:font-sans")}
      />
      {mark && (
        <div aria-hidden className={clsx(typeface, "pointer-events-none absolute inset-x-[33px] inset-y-0 flex items-center overflow-hidden")}>
          <span ref={copy} className="whitespace-pre">
            <span className="invisible">{value.slice(0, mark.start)}</span>
            <mark className="rounded-xs bg-danger/15 text-transparent underline decoration-danger decoration-wavy underline-offset-3">
              {value.slice(mark.start, mark.end).replace(/^\s?$/, "\u00a0")}
            </mark>
          </span>
        </div>
      )}
    </>
  );
}
