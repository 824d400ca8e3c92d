import type { Fields } from "../base/json";
import { decisionOf, permits, type Decision } from "./decision";
import type { Model } from "./model";
import { actionIn } from "./question";
import { applyView, viewOn } from "./redact";
import type { Subject } from "./subject";

export interface Redacted {
  allowed: boolean;
  /** Null where it isn't allowed. */
  record: Record<string, unknown> | null;
  hidden: string[];
  masked: string[];
  /** Whether each of the actions asked about is allowed on the record. */
  can: Record<string, boolean>;
}

export interface RedactOptions {
  resource: string;
  /** The default is `read`. */
  action?: string | undefined;
  can?: readonly string[] | undefined;
}

/** Makes the function that decides, record by record, what an actor sees and can do. */
export function redactorFor(model: Model, subject: Subject, { resource: name, action = "read", can = [] }: RedactOptions): (record: Fields) => Redacted {
  function decisionOn(asked: string): Decision {
    const found = actionIn(model, { resource: name, action: asked });
    return typeof found === "string" ? { allows: [], denies: [] } : decisionOf(subject, found);
  }
  const resource = model.resources.get(name);
  const reading = decisionOn(action);
  const others = [...new Set(can)].map((asked) => [asked, decisionOn(asked)] as const);
  return (record) => {
    const abilities = Object.fromEntries(others.map(([asked, decision]) => [asked, permits(decision, record, subject)]));
    if (!resource || !permits(reading, record, subject)) return { allowed: false, record: null, hidden: [], masked: [], can: abilities };
    return { allowed: true, ...applyView(resource, viewOn(resource, reading, record, subject), record), can: abilities };
  };
}
