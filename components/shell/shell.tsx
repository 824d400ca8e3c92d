"use client";

import { Menu, Search } from "lucide-react";
import { useRouter } from "next/navigation";
import { useEffect, useState, useTransition, type ReactNode } from "react";
import { useConfirmLeaving } from "@/components/save/unsaved-changes";
import { Button } from "@/components/ui/button";
import { Sheet } from "@/components/ui/dialog";
import { Progress } from "@/components/ui/progress";
import { CommandPalette } from "./command-palette";
import { Logo } from "./logo";
import { Sidebar } from "./sidebar";

export function Shell({ email, children }: { email: string; children: ReactNode }): ReactNode {
  const router = useRouter();
  const confirmLeaving = useConfirmLeaving();
  const [going, startGoing] = useTransition();
  const [overlay, setOverlay] = useState<"palette" | "drawer" | null>(null);
  const close = (): void => setOverlay(null);
  const search = (): void => setOverlay("palette");

  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      if (event.key?.toLowerCase() !== "k" || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      setOverlay((shown) => (shown === "palette" ? null : "palette"));
    }
    document.addEventListener("keydown", onKeyDown);
    return () => document.removeEventListener("keydown", onKeyDown);
  }, []);

  function go(href: string): void {
    close();
    confirmLeaving(() => startGoing(() => router.push(href)));
  }

  return (
    <div className="min-h-dvh md:pl-56">
      <a href="#content" className="floating fixed top-2 left-2 px-3 py-2 font-medium not-focus:sr-only">Skip to the content</a>
      {going && <Progress label="Loading" className="fixed inset-x-0 top-0 z-50 h-0.5!" />}
      <aside aria-label="Sidebar" className="fixed inset-y-0 left-0 flex w-56 flex-col border-r bg-canvas px-2.5 pb-2 max-md:hidden print:hidden">
        <div className="flex h-13 shrink-0 items-center px-1.5"><Logo /></div>
        <Sidebar email={email} onSearch={search} />
      </aside>
      <header className="sticky top-0 z-30 flex h-12 items-center justify-between border-b bg-canvas px-2 md:hidden print:hidden">
        <Button variant="ghost" size="icon" aria-label="Open the menu" onClick={() => setOverlay("drawer")}><Menu /></Button>
        <Logo />
        <Button variant="ghost" size="icon" aria-label="Search" onClick={search}><Search /></Button>
      </header>
      <main id="content" tabIndex={-1} className="mx-auto max-w-[88rem] px-4 pt-5 pb-12 outline-none md:px-8 md:pt-7">{children}</main>
      <Sheet side="left" size="xs" title={<Logo />} open={overlay === "drawer"} onOpenChange={close}>
        <Sidebar email={email} onSearch={search} onNavigate={close} />
      </Sheet>
      <CommandPalette open={overlay === "palette"} onClose={close} onGo={go} />
    </div>
  );
}
