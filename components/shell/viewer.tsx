"use client";

import { createContext, use, type ReactNode } from "react";

const CanEditContext = createContext(false);

export function ViewerProvider({ canEdit, children }: { canEdit: boolean; children: ReactNode }): ReactNode {
  return <CanEditContext value={canEdit}>{children}</CanEditContext>;
}

/** False for auditors. This only hides controls: the server guards each action itself. */
export const useCanEdit = (): boolean => use(CanEditContext);

export function AdminOnly({ children }: { children: ReactNode }): ReactNode {
  return useCanEdit() ? children : null;
}
