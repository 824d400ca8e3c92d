"use client";

import { Play } from "lucide-react";
import { useRouter } from "next/navigation";
import { useTransition, type ReactNode } from "react";
import { Button } from "@/components/ui/button";

/** The page runs every test whenever it is rendered. */
export function RunAll(): ReactNode {
  const router = useRouter();
  const [pending, start] = useTransition();
  return <Button pending={pending} onClick={() => start(() => router.refresh())}>{!pending && <Play />}Run all</Button>;
}
