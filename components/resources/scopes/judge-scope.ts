import { own } from "@/lib/base/json";
import type { ModelDefinition } from "@/lib/engine/definitions";
import { fromSourceError, isError, type Finding } from "@/lib/engine/finding";
import { buildModel, findingsOf, type Model } from "@/lib/engine/model";
import type { Resource } from "@/lib/engine/resource";
import type { ScopeBody } from "@/lib/policy/rows";
import { lackIn } from "./lacking";
import { withScope, type ScopeForm, type ScopeOwner } from "./scope-form";

export interface JudgedScope {
  model: Model;
  /** Its name in `model`, even before it has been given one. */
  name: string;
  /** The resource, or those of the domain. */
  resources: Resource[];
  findings: Partial<Record<"where" | "write" | "inherits", Finding>>;
  /** The scopes that it could inherit. */
  others: string[];
}

/** No saved scope can have this name. */
const unnamed = "this scope";

export function judgeScope(saved: ModelDefinition, owner: ScopeOwner, body: ScopeBody, declared: ScopeForm["declared"]): JudgedScope {
  const name = body.name || unnamed;
  const model = buildModel(withScope(saved, owner, { ...body, name }, declared));
  const resources = [...model.resources.values()].filter((each) => (owner.kind === "domain" ? each.definition.domain : each.name) === owner.id);
  const errors = findingsOf(model).filter(isError);
  const mine = errors.filter(({ path }) => path[0] === `${owner.kind}s` && path[1] === owner.id && path[2] === "scopes" && path[3] === name);
  const about = (member: string): Finding | undefined => mine.find(({ path }) => path[4] === member);

  // A domain's scope that no resource can use is saved without complaint, but is most likely misspelt.
  function unusable(source: string | null): Finding | undefined {
    const lacks = resources.map((resource) => lackIn(source ?? "true", resource));
    const lack = lacks.every(Boolean) && (lacks.find((each) => each?.hint) ?? lacks[0]);
    return source && lack ? { ...fromSourceError("invalid_scope", source, lack), severity: "warning", message: `No resource of the domain can use this. ${lack.message}` } : undefined;
  }

  const shared = Object.keys(own(saved.domains ?? {}, owner.kind === "domain" ? owner.id : (resources[0]?.definition.domain ?? ""))?.scopes ?? {});
  const others = owner.kind === "domain" ? shared.filter((each) => each !== name) : [...(resources[0]?.scopes.keys() ?? [])].filter((each) => each !== name || shared.includes(each));
  const inherits = about("inherits") ?? errors.find(({ code }) => code === "cycle");
  return { model, name, resources, others, findings: { where: about("where") ?? unusable(body.where), write: about("write") ?? unusable(body.write), inherits } };
}
