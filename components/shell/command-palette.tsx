"use client";

import { Command } from "cmdk";
import { Search } from "lucide-react";
import { Dialog } from "radix-ui";
import { useState, type ReactNode } from "react";
import { ChoiceLabel } from "@/components/picker/choice-label";
import { useLookup } from "@/components/picker/use-lookup";
import { Kbd } from "@/components/ui/badge";
import { overlayClass } from "@/components/ui/dialog";
import { Spinner } from "@/components/ui/progress";
import { links } from "./links";
import { sectionsFor } from "./navigation";
import { useCanEdit } from "./viewer";

const kinds = ["role", "actor", "group", "resource", "domain"] as const;
const itemClass = "flex h-9 cursor-pointer items-center gap-2.5 rounded-md px-2.5 aria-selected:bg-hover";

export function CommandPalette({ open, onClose, onGo }: { open: boolean; onClose: () => void; onGo: (href: string) => void }): ReactNode {
  return (
    <Dialog.Root open={open} onOpenChange={onClose}>
      <Dialog.Portal>
        <Dialog.Overlay className={overlayClass} />
        <Dialog.Content aria-describedby={undefined} className="floating fixed inset-x-3 top-[12dvh] mx-auto max-w-xl overflow-hidden">
          <Dialog.Title className="sr-only">Search and go</Dialog.Title>
          <Commands onGo={onGo} />
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}

function Commands({ onGo }: { onGo: (href: string) => void }): ReactNode {
  const [text, setText] = useState("");
  const [pointed, setPointed] = useState("");
  const wanted = text.trim().toLowerCase();
  const { choices, loading, failed } = useLookup(kinds, wanted === "" ? null : text);
  const pages = sectionsFor(useCanEdit()).flatMap((section) => section.pages).filter(({ label, keywords = "" }) => ` ${label} ${keywords}`.toLowerCase().includes(` ${wanted}`));
  const things = choices.map((choice) => ({ choice, href: links[choice.kind as (typeof kinds)[number]](choice.id) }));
  const hrefs = [...pages, ...things].map(({ href }) => href);

  return (
    <Command label="Search and go" shouldFilter={false} loop value={hrefs.includes(pointed) ? pointed : (hrefs[0] ?? "")} onValueChange={setPointed}>
      <div className="flex items-center gap-2.5 border-b px-4 text-muted">
        {loading ? <Spinner className="size-4" /> : <Search aria-hidden className="size-4 shrink-0" />}
        <Command.Input value={text} onValueChange={setText} placeholder="Go to a page, role, actor, group or resource" className="h-12 min-w-0 flex-1 bg-transparent text-base text-ink outline-none" />
        <Kbd>Esc</Kbd>
      </div>
      <Command.List label="Matches" className="max-h-[min(23rem,60dvh)] scroll-p-1.5 overflow-y-auto p-1.5">
        {pages.map(({ label, href, Icon }) => (
          <Command.Item key={href} value={href} onSelect={() => onGo(href)} className={itemClass}>
            <Icon aria-hidden className="size-3.5 text-muted" />
            <span className="flex-1">{label}</span>
            <span className="text-xs text-muted">Page</span>
          </Command.Item>
        ))}
        {things.map(({ choice, href }) => (
          <Command.Item key={href} value={href} onSelect={() => onGo(href)} className={itemClass}>
            <ChoiceLabel choice={choice} />
            <span className="text-xs text-muted capitalize">{choice.kind}</span>
          </Command.Item>
        ))}
      </Command.List>
      {hrefs.length === 0 && <p role="status" className="px-4 pt-4 pb-7 text-center text-muted">{loading ? "Searching…" : failed ? "The search failed. Type to try again." : "Nothing has that name."}</p>}
    </Command>
  );
}
