import type { Suggestion, Suggestions } from "@/components/ui/code-editor-types";
import { actionTypes } from "@/lib/engine/definitions";
import type { Model } from "@/lib/engine/model";
import { everyRecord } from "./cell-choices";
import { actionsOn, fieldGroupsOn, scopesOn } from "./names";

const suggestionsOf = (names: Iterable<readonly [string, string | null]>): Suggestion[] => Array.from(names, ([label, detail]) => ({ label, detail: detail ?? undefined }));

/** What may stand in the part of a permission string that the cursor is in. */
export function completeGrant(model: Model, text: string, offset: number): Suggestions | null {
  const before = text.slice(offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1, offset);
  const deny = before.trimStart().startsWith("!");
  const parts = before.replace(/^\s*!?/, "").split(":");
  const resource = parts[0]?.trim() ?? "";
  const from = offset - (parts.at(-1)?.trimStart().length ?? 0);
  // At the end of a line, taking a suggestion also opens the next part.
  const atEnd = /^\s*?(\n|$)/.test(text.slice(offset, offset + 200));
  const leadingOn = (options: Suggestion[], ending: string): Suggestion[] => (atEnd ? options.map((option) => ({ ...option, apply: option.label + ending, continues: true })) : options);

  switch (parts.length) {
    case 1:
      return { from, options: leadingOn(suggestionsOf([...Array.from(model.resources.values(), ({ name, definition }) => [name, definition.description ?? null] as const), ["*", "Every resource"]]), ":*:") };
    case 2:
      return { from, options: leadingOn([{ label: "*", detail: "Every record, or type one record’s id" }], ":") };
    case 3: {
      const wildcards = [["*", "All actions"], ...actionTypes.map((type) => [`${type}*`, `Every action of type ${type}`] as const)] as const;
      return { from, options: leadingOn([...suggestionsOf(actionsOn(model, resource)), ...suggestionsOf(wildcards).map((option) => ({ ...option, last: true }))], ":") };
    }
    case 4: {
      const scopes = suggestionsOf(scopesOn(model, resource)).map((option) => (deny ? { ...option, label: `?${option.label}` } : option));
      return { from, options: [{ label: everyRecord, detail: "All records" }, ...scopes] };
    }
    default:
      return parts.length === 5 && !deny ? { from, options: suggestionsOf(fieldGroupsOn(model, resource)) } : null;
  }
}
