"use client";

import { parseAsInteger, useQueryState } from "nuqs";
import { useTransition, type ComponentProps, type ReactNode } from "react";
import { Pager } from "@/components/table/pager";
import { Progress } from "@/components/ui/progress";

export function UrlPager(props: Omit<ComponentProps<typeof Pager>, "onPage">): ReactNode {
  const [pending, startTransition] = useTransition();
  const [, setPage] = useQueryState("page", parseAsInteger.withDefault(1).withOptions({ shallow: false, history: "push", startTransition }));
  return (
    <div className="relative">
      {pending && <Progress label="Loading" className="absolute inset-x-0 -top-2 h-0.5!" />}
      <Pager {...props} onPage={(page) => void setPage(page)} />
    </div>
  );
}
