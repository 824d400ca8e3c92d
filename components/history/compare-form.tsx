import { ArrowRight } from "lucide-react";
import Form from "next/form";
import type { ReactNode } from "react";
import { links } from "@/components/shell/links";
import { Button } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";

export function CompareForm({ from, to, latest }: { from: number; to: number; latest: number }): ReactNode {
  return (
    <Form key={`${from} ${to}`} action={`${links.history}/compare`} prefetch={false} className="flex flex-wrap items-end gap-2">
      <Field label="From revision" className="w-28"><Input name="from" type="number" required min={0} max={latest} defaultValue={from} /></Field>
      <ArrowRight aria-hidden className="mb-2 size-4 text-muted" />
      <Field label="To revision" className="w-28"><Input name="to" type="number" required min={0} max={latest} defaultValue={to} /></Field>
      <Button type="submit">Compare</Button>
    </Form>
  );
}
