"use client";

import { createContext, use, useState } from "react";
import { changesSomething, type Edit } from "./edits";
import { sentenceOf, type SaveFinding } from "./preview";
import type { SaveOptions, SaveRequest } from "./save-request";

export const StartSaveContext = createContext<(request: SaveRequest) => void>(() => {
  throw new Error("Saving needs the SaveProvider of the console's layout.");
});

export interface Save {
  /** Previews the edits, and saves them if the admin agrees. It leaves the form alone, so a failure loses nothing. */
  review: (edits: readonly Edit[], options: SaveOptions) => void;
  pending: boolean;
  /** Why the last review was refused. */
  errors: readonly SaveFinding[];
  /** For `Field`'s `error`: the first error about this member of any row, or of the row `id`. With no member, the first of all. */
  errorFor: (member?: string, id?: string) => string | undefined;
  clearErrors: () => void;
}

export function useSave(): Save {
  const start = use(StartSaveContext);
  const [{ pending, errors }, report] = useState<Pick<Save, "pending" | "errors">>({ pending: false, errors: [] });
  return {
    pending,
    errors,
    review: (edits, options) => start({ ...options, edits: edits.filter(changesSomething), report }),
    clearErrors: () => report((state) => (state.errors.length === 0 ? state : { ...state, errors: [] })),
    errorFor(member, id) {
      const found = errors.find((error) => (member === undefined || error.member === member) && (id === undefined || error.id === id));
      return found && sentenceOf(found);
    },
  };
}
