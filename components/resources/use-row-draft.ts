"use client";

import { useMemo, useState } from "react";
import type { Save } from "@/components/save/use-save";

export interface RowDraft<Row, Form> {
  /** The row as it was when editing began, which is how a save notices another admin's. */
  base: Row;
  revision: number;
  form: Form;
  /** A save has been tried, so what is still blank is now a mistake. */
  tried: boolean;
  markTried: () => void;
  edit: (members: Partial<Form>) => void;
  discard: () => void;
}

/** A form that follows the saved row until it is first changed. `formOf` must be the same function at every render. */
export function useRowDraft<Row, Form>(row: Row, revision: number, formOf: (row: Row) => Form, { clearErrors }: Pick<Save, "clearErrors">): RowDraft<Row, Form> {
  const saved = useMemo(() => ({ base: row, revision, form: formOf(row) }), [row, revision, formOf]);
  const [edited, setEdited] = useState<typeof saved | null>(null);
  const [tried, setTried] = useState(false);
  return {
    ...(edited ?? saved),
    tried,
    markTried: () => setTried(true),
    edit(members) {
      setEdited((current) => ({ ...(current ?? saved), form: { ...(current ?? saved).form, ...members } }));
      clearErrors();
    },
    discard() {
      setEdited(null);
      setTried(false);
      clearErrors();
    },
  };
}
