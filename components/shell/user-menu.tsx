"use client";

import { LogOut, Moon, Settings, Sun, SunMoon } from "lucide-react";
import { useTheme } from "next-themes";
import type { ReactNode } from "react";
import { useConfirmLeaving } from "@/components/save/unsaved-changes";
import { signOut } from "@/components/sign-in/sign-out";
import { Button } from "@/components/ui/button";
import { Menu, MenuItem, MenuSeparator } from "@/components/ui/menu";
import { links } from "./links";
import { useCanEdit } from "./viewer";

export function UserMenu({ email }: { email: string }): ReactNode {
  const { resolvedTheme, setTheme } = useTheme();
  const confirmLeaving = useConfirmLeaving();
  const trigger = (
    <button type="button" className="flex min-w-0 flex-1 items-center gap-2 rounded-md p-1.5 text-left hover:bg-hover">
      <span aria-hidden className="grid size-6 shrink-0 place-items-center rounded-full bg-accent-soft text-xs font-semibold text-accent uppercase">{[...email][0]}</span>
      <span className="min-w-0 text-xs">
        <span className="block truncate font-medium">{email}</span>
        <span className="block text-muted">{useCanEdit() ? "Admin" : "Auditor, read-only"}</span>
      </span>
    </button>
  );
  return (
    <div className="flex items-center gap-1">
      <Menu trigger={trigger} align="start">
        <MenuItem icon={<Settings />} href={links.account}>Your account</MenuItem>
        <MenuItem icon={<SunMoon />} onSelect={() => setTheme("system")}>Use the system’s theme</MenuItem>
        <MenuSeparator />
        <MenuItem icon={<LogOut />} onSelect={() => confirmLeaving(() => void signOut())}>Sign out</MenuItem>
      </Menu>
      <Button variant="ghost" size="icon" aria-label="Switch theme" onClick={() => setTheme(resolvedTheme === "dark" ? "light" : "dark")}>
        <Moon className="dark:hidden" />
        <Sun className="hidden dark:block" />
      </Button>
    </div>
  );
}
