import { didYouMean } from "../../base/nearest";
import { Problem } from "../../base/problem";
import type { Action } from "../../engine/action";
import { grantOf, GrantSet } from "../../engine/grant-set";
import { buildModel, type Model } from "../../engine/model";
import type { Resource } from "../../engine/resource";
import type { Subject } from "../../engine/subject";
import { quoted } from "../schemas";
import type { Snapshot } from "../snapshot";
import { subjectFor } from "../subject";
import type { PolicyTest, Suite } from "./read";

// A misspelt name would make an `assert_cannot` hold, so each is an error instead.

export function unknown(sentence: string, name: string, candidates: Iterable<string>): Problem {
  return new Problem(422, { code: "invalid_test", detail: [sentence, didYouMean(name, candidates)].filter(Boolean).join(" ") });
}

function* idsOf(snapshot: Snapshot, kind: "actor" | "role" | "group"): Iterable<string> {
  if (snapshot.count(kind) <= 5_000) for (const { id } of snapshot.all(kind)) yield id;
}

/** AshGrant's tests name an Elixir module: `MyApp.BlogPost` is `blog_post`. */
function resourceIn({ resources }: Model, name: string): Resource {
  const snakeCase = name.slice(name.lastIndexOf(".") + 1).replace(/([a-z\d])(?=[A-Z])|([A-Z])(?=[A-Z][a-z])/g, "$&_").toLowerCase();
  const isModule = /^([A-Z]\w*\.)*[A-Z]\w*$/.test(name);
  const resource = resources.get(name) ?? (isModule ? resources.get(snakeCase) : undefined);
  if (!resource) throw unknown(`There is no resource ${quoted(isModule ? snakeCase : name)}.`, isModule ? snakeCase : name, resources.keys());
  return resource;
}

/** The model, in which the test's arguments stand in for those that are read from the record. */
export function modelFor({ model }: Snapshot, test: PolicyTest): Model {
  const { name, definition, fromPaths } = resourceIn(model, test.resource);
  const given = Object.keys(test.arguments ?? {}).filter((argument) => fromPaths.has(argument));
  if (given.length === 0) return model;
  const others = Object.fromEntries(Object.entries(definition.arguments ?? {}).map(([argument, how]) => [argument, given.includes(argument) ? {} : how]));
  return buildModel({ ...model.definition, resources: { ...model.definition.resources, [name]: { ...definition, arguments: others } } });
}

export function actionsFor(model: Model, { resource: name, action, action_type: type }: PolicyTest): Action[] {
  const resource = resourceIn(model, name);
  const actions = [...resource.actions].flatMap(([each, itsType]) => ((each === action || itsType === type) && resource.action(each)) || []);
  if (actions.length > 0) return actions;
  if (action === undefined) throw unknown(`${quoted(resource.name)} has no action of type \`${type}\`.`, "", []);
  throw unknown(`${quoted(resource.name)} has no action ${quoted(action)}.`, action, resource.actions.keys());
}

/** Outside its `forActions`, an argument is absent, whoever supplies it. */
export function argumentsFor(snapshot: Snapshot, test: PolicyTest, action: Action): PolicyTest["arguments"] {
  const declared = new Map(Object.entries(resourceIn(snapshot.model, test.resource).definition.arguments ?? {}));
  const applies = ([name]: [string, unknown]): boolean => declared.get(name)?.fromPath === undefined || (declared.get(name)?.forActions?.includes(action.name) ?? true);
  return test.arguments && Object.fromEntries(Object.entries(test.arguments).filter(applies));
}

/** No stored actor has an id with a control character. */
const nobody = "\n";

/** An actor of the file is the stored one only if it has an `id` and no `permissions`. Otherwise it holds just what the file gives it. */
export function subjectOf(snapshot: Snapshot, actors: Suite["actors"], test: PolicyTest, now: number): Subject {
  const { actor: name = null, tenant, context } = test;
  const declared = name === null ? undefined : actors.get(name);
  if (name === null || !declared) {
    if (name !== null && !snapshot.get("actor", name)) throw unknown(`There is no actor ${quoted(name)}, in the file or in the policy.`, name, [...actors.keys(), ...idsOf(snapshot, "actor")]);
    return subjectFor(snapshot, { actor: name, tenant, context }, now);
  }

  const { id, permissions, roles = [], groups = [], attributes } = declared;
  for (const [kind, names] of [["role", roles], ["group", groups]] as const) {
    const missing = names.find((each) => !snapshot.get(kind, each));
    if (missing !== undefined) throw unknown(`There is no ${kind} ${quoted(missing)}.`, missing, idsOf(snapshot, kind));
  }
  const isStored = id !== undefined && permissions === undefined && snapshot.get("actor", id) !== undefined;
  const subject = subjectFor(snapshot, { actor: { id: isStored ? id : nobody, attributes, roles, groups }, tenant, context }, now);
  if (isStored) return subject;
  const own = { grants: new GrantSet((permissions ?? []).map((string) => grantOf(string, { source: "the test" }))), via: null, tenant: null, expired: false };
  return { ...subject, actorId: id ?? name, refusal: null, holdings: [...subject.holdings, own] };
}
