"use client";

import { ThemeProvider } from "next-themes";
import { NuqsAdapter } from "nuqs/adapters/next/app";
import { Tooltip } from "radix-ui";
import type { ReactNode } from "react";
import { NonceContext } from "@/components/ui/nonce";
import { Toaster } from "@/components/ui/toast";

export function Providers({ nonce, children }: { nonce: string | undefined; children: ReactNode }): ReactNode {
  return (
    <NonceContext value={nonce}>
      <ThemeProvider attribute="class" nonce={nonce} disableTransitionOnChange>
        <NuqsAdapter>
          <Tooltip.Provider delayDuration={350}>{children}</Tooltip.Provider>
        </NuqsAdapter>
        <Toaster />
      </ThemeProvider>
    </NonceContext>
  );
}
