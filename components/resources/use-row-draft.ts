"use client";

import { useMemo, useState } from "react";

export interface RowDraft<Row, Form> {
  /** The row as it was when editing began, which is how a save notices another admin's. */
  base: Row;
  revision: number;
  form: Form;
  change: (members: Partial<Form>) => void;
  reset: () => void;
}

/** A form that follows the saved row until it is first changed. `formOf` must be the same function at every render. */
export function useRowDraft<Row, Form>(row: Row, revision: number, formOf: (row: Row) => Form): RowDraft<Row, Form> {
  const saved = useMemo(() => ({ base: row, revision, form: formOf(row) }), [row, revision, formOf]);
  const [edited, setEdited] = useState<typeof saved | null>(null);
  return {
    ...(edited ?? saved),
    change: (members) => setEdited((current) => ({ ...(current ?? saved), form: { ...(current ?? saved).form, ...members } })),
    reset: () => setEdited(null),
  };
}
