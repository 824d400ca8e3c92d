import type { Action } from "../../engine/action";
import { anyOf, expressionOf, type Decision } from "../../engine/decision";
import type { Mask } from "../../engine/definitions";
import { viewOf } from "../../engine/redact";
import type { Term } from "../../engine/term";
import { and, isTrue, not, or, type Condition } from "../../expr/tree";

/** The masks that leave some of a value to be read. */
const partialMasks: readonly Mask[] = ["last4", "email"];

/** When a field is seen at all, when it is seen unmasked, and when it shows at least what each partial mask does. */
export function sightOf({ allows, denies }: Decision, action: Action | undefined, field: string): Condition[] {
  const seeing = (action ? allows.map((term) => ({ term, ...viewOf(action.resource, [term]) })) : []).filter(({ fields }) => fields?.has(field) ?? true);
  const masking = (fits: (mask: Mask | undefined) => boolean): Term[] => seeing.filter(({ masks }) => fits(masks.get(field))).map(({ term }) => term);
  const when = (some: readonly Term[]): Condition => expressionOf({ allows: some, denies });
  const unmasked = when(masking((mask) => mask === undefined));
  const partly = partialMasks.map((partial) => {
    const alike = masking((mask) => mask === partial);
    if (alike.length === 0) return unmasked;
    // Masks that differ come to `redact`.
    return or([unmasked, and([when(alike), not(isTrue(anyOf(masking((mask) => mask !== undefined && mask !== partial))))])]);
  });
  return [when(masking(() => true)), unmasked, ...partly];
}

export const maskedFields = (masks: ReadonlyMap<string, Mask>): string[] => [...masks].map(([field, mask]) => (partialMasks.includes(mask) ? `${field} (${String(mask)})` : field));
