"use client";

import type { ComponentProps, ReactNode } from "react";
import { PageFailure } from "@/components/shell/page-failure";

export default function ErrorPage(props: ComponentProps<typeof PageFailure>): ReactNode {
  return (
    <main className="grid min-h-dvh place-items-center">
      <PageFailure {...props} />
    </main>
  );
}
