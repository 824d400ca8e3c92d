"use client";

import { ArrowLeftRight } from "lucide-react";
import { parseAsString, useQueryStates } from "nuqs";
import { useTransition, type ReactNode } from "react";
import { Picker } from "@/components/picker/picker";
import { Button } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import { Spinner } from "@/components/ui/progress";

const urlState = { a: parseAsString, b: parseAsString, page: parseAsString };

export function RolePickers({ errors }: { errors: readonly (string | null)[] }): ReactNode {
  const [loading, startTransition] = useTransition();
  const [{ a, b }, setUrl] = useQueryStates(urlState, { shallow: false, history: "push", startTransition });
  return (
    <div className="grid max-w-3xl items-start gap-2 sm:grid-cols-[1fr_auto_1fr]">
      <Field label="First role" error={errors[0]}><Picker kind="role" value={a} onChange={(id) => void setUrl({ a: id, page: null })} /></Field>
      <Button variant="ghost" size="icon" aria-label="Swap the roles" aria-busy={loading} onClick={() => void setUrl({ a: b, b: a })} className="justify-self-center sm:mt-6.5">
        {loading ? <Spinner /> : <ArrowLeftRight />}
      </Button>
      <Field label="Second role" error={errors[1]}><Picker kind="role" value={b} onChange={(id) => void setUrl({ b: id, page: null })} /></Field>
    </div>
  );
}
