import { attempt, SourceError } from "../base/problem";
import { fieldAt, followsOn } from "../expr/paths";
import type { Attribute, Join, Shape } from "../expr/shape";
import type { Step } from "../expr/syntax";
import type { Field, Input } from "../expr/tree";
import { Action } from "./action";
import type { ActionType, ResourceDefinition } from "./definitions";
import { fieldGroupsOf, ungroupedFields, type FieldGroup } from "./field-groups";
import { error, suggestion, type Report } from "./finding";
import { scopesOf, type Owner, type Scope } from "./scopes";

/** A relation along which a parent's instance allows reach its children. */
export interface Through {
  relation: Join;
  parent: Resource;
  /** Null is every type. */
  actions: readonly ActionType[] | null;
}

/** What a resource needs of the model around it. */
export interface Surroundings {
  resources: ReadonlyMap<string, Resource>;
  domains: ReadonlyMap<string, Owner>;
  report: Report;
}

const defaultActions: Record<string, ActionType> = { read: "read", create: "create", update: "update", destroy: "destroy" };

/** A resource, ready to decide on. Its scopes and field groups are compiled when they are first used. */
export class Resource {
  readonly name: string;
  readonly definition: ResourceDefinition;
  readonly shape: Shape;
  /** The attribute that instance grants name. */
  readonly key: Attribute;
  readonly actions: ReadonlyMap<string, ActionType>;
  readonly #around: Surroundings;
  readonly #used = new Map<string, Action>();
  #scopes?: ReadonlyMap<string, Scope>;
  #fieldGroups?: ReadonlyMap<string, FieldGroup>;
  #ungrouped?: ReadonlySet<string>;
  #fromPaths?: ReadonlyMap<string, Field>;
  #through?: readonly Through[];

  constructor(definition: ResourceDefinition, shape: Shape, around: Surroundings) {
    const key = definition.instanceKey ?? definition.primaryKey ?? "id";
    this.name = shape.name;
    this.definition = definition;
    this.shape = shape;
    this.key = shape.attributes.get(key) ?? { name: key, type: "string", column: key };
    this.actions = new Map(Object.entries(definition.actions ?? defaultActions));
    this.#around = around;
  }

  action(name: string): Action | undefined {
    let action = this.#used.get(name);
    const type = action ? undefined : this.actions.get(name);
    if (type) this.#used.set(name, (action = new Action(this, name, type)));
    return action;
  }

  /** Its own, and those of its domain that are available on it. */
  get scopes(): ReadonlyMap<string, Scope> {
    if (this.#scopes) return this.#scopes;
    const { domains, report } = this.#around;
    const { domain, scopes } = this.definition;
    const shared = domain === undefined ? null : (domains.get(domain) ?? null);
    if (domain !== undefined && !shared) this.#report(["domain"], error("unknown_domain", `There is no domain \`${domain}\`.`, suggestion(domain, domains.keys())));
    // An argument whose path is wrong is absent. It must never fall back on the caller's value.
    const fromPaths = new Map<string, Field | Input>(this.fromPaths);
    for (const [name, { fromPath }] of Object.entries(this.definition.arguments ?? {})) {
      if (fromPath !== undefined && !fromPaths.has(name)) fromPaths.set(name, { kind: "input", source: "absent", path: [name], type: null });
    }
    return (this.#scopes = scopesOf({ section: "resources", name: this.name, scopes }, shared, { shape: this.shape, fromPaths }, report));
  }

  get fieldGroups(): ReadonlyMap<string, FieldGroup> {
    return (this.#fieldGroups ??= fieldGroupsOf(this.shape, this.definition, this.#around.report));
  }

  get ungrouped(): ReadonlySet<string> {
    return (this.#ungrouped ??= ungroupedFields(this.shape, this.definition, this.fieldGroups));
  }

  /** The arguments that are read from the record. */
  get fromPaths(): ReadonlyMap<string, Field> {
    return (this.#fromPaths ??= new Map(Object.entries(this.definition.arguments ?? {}).flatMap(([argument, { fromPath, forActions = [] }]) => {
      for (const [i, name] of forActions.entries()) {
        if (this.actions.has(name)) continue;
        this.#report(["arguments", argument, "forActions", i], error("unknown_action", `\`${this.name}\` has no action \`${name}\`.`, suggestion(name, this.actions.keys())));
      }
      if (fromPath === undefined) return [];
      const steps = fromPath.split(".").map((text) => ({ text: text.trim(), start: 0, end: 0 })) as [Step, ...Step[]];
      const field = attempt(() => fieldAt(this.shape, steps));
      if (!(field instanceof SourceError)) return [[argument, { ...field, argument }]];
      if (!followsOn(field)) this.#report(["arguments", argument, "fromPath"], error("invalid_scope", field.message, { hint: field.hint, source: fromPath }));
      return [];
    })));
  }

  get through(): readonly Through[] {
    return (this.#through ??= (this.definition.scopeThrough ?? []).flatMap(({ relation: name, actions = null }, i) => {
      const relation = this.shape.relations.get(name);
      const parent = relation && this.#around.resources.get(relation.target.name);
      if (parent && relation.kind === "join" && !relation.many) return [{ relation, parent, actions }];
      if (!relation && this.shape.refused?.has(name)) return [];
      const message = relation ? `\`${name}\` doesn't lead to one parent record.` : `\`${this.name}\` has no relation \`${name}\`.`;
      this.#report(["scopeThrough", i, "relation"], error("invalid_resource", message, relation ? {} : suggestion(name, this.shape.relations.keys())));
      return [];
    }));
  }

  readonly #report: Report = (path, finding) => this.#around.report(["resources", this.name, ...path], finding);
}
