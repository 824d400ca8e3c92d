import { classify } from "../expr/classify";
import { and, never, not, or, surely, type Condition } from "../expr/tree";
import type { Action } from "./action";
import { decisionOf, filterOf } from "./decision";
import { viewOf } from "./redact";
import type { Resource } from "./resource";
import type { Subject } from "./subject";

/** What a reader can see of a resource, with no record in hand. */
export interface Sight {
  /** True of the records that may be read, and false of all others. */
  readable: Condition;
  /** Whether the field is provably shown, unmasked, on all of them. */
  shows(field: string): boolean;
}

/** The action that stands for reading a resource: `read`, or else the first of that type. */
export function readActionOf(resource: Resource): Action | undefined {
  const name = ["read", ...resource.actions.keys()].find((each) => resource.actions.get(each) === "read");
  return name === undefined ? undefined : resource.action(name);
}

/** With `listing`, a field must also be shown on every record that this other action is allowed on. */
export function sightOf(subject: Subject, reading: Action | undefined, listing?: Action): Sight {
  if (!reading) return { readable: never, shows: () => !listing };
  const { resource } = reading;
  const decision = decisionOf(subject, reading);
  const readable = surely(filterOf(decision, subject));
  const reached = listing ? or([readable, surely(filterOf(decisionOf(subject, listing), subject))]) : readable;

  function isShown(field: string): boolean {
    // One allow's mask can apply despite another allow, if that one shows the field only for being the primary key.
    const masking = decision.allows.filter((allow) => viewOf(resource, [allow]).masks.has(field)).slice(0, 1);
    const allows = decision.allows.filter((allow) => {
      const isThere = viewOf(resource, [allow]).fields?.has(field) ?? true;
      return isThere && !viewOf(resource, [allow, ...masking]).masks.has(field);
    });
    if (!listing && allows.length === decision.allows.length) return true;
    return classify(and([reached, not(surely(filterOf({ allows, denies: decision.denies }, subject)))]), resource.shape) === "none";
  }

  const shown = new Map<string, boolean>();
  return { readable, shows: (field) => shown.get(field) ?? (shown.set(field, isShown(field)).get(field) as boolean) };
}
