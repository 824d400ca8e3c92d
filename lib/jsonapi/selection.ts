import { own } from "../base/json";
import { limits } from "../base/limits";
import { resourceOf, type Api } from "./api";
import { badParameter, quote, withHint } from "./faults";
import { fieldNames, relationshipsOf, typesOf } from "./fields";
import { declaredName, publicName } from "./names";
import { commaList, type Parameters } from "./parameters";
import type { Resource } from "./resource";

export type IncludeTree = Map<string, IncludeTree>;

/** What a request wants of each resource, by declared names. */
export interface Selection {
  /** Null when the request has no `include`, which leaves the defaults on. */
  include: IncludeTree | null;
  /** Sparse fieldsets, by type. */
  fields: Map<string, readonly string[]>;
}

/** Reads `include` and `fields[…]`, for primary data of one of the `roots`. */
export function readSelection<Context>(api: Api<Context>, roots: readonly Resource<Context>[], parameters: Parameters): Selection {
  const include = parameters.take("include");
  return { include: include === undefined ? null : readInclude(api, roots, include), fields: readFields(api, parameters) };
}

function readInclude<Context>(api: Api<Context>, roots: readonly Resource<Context>[], text: string): IncludeTree {
  const tree: IncludeTree = new Map();
  for (const path of commaList(text)) {
    const names = resolvePath(api, roots, path);
    const declared = names.join(".");
    if (!roots.every(({ includes }) => includes?.some((allowed) => `${allowed}.`.startsWith(`${declared}.`)) ?? true)) {
      throw badParameter("include", `${quote(path)} can't be included here.`, "invalid_include");
    }
    let branch = tree;
    for (const name of names) {
      const next = branch.get(name) ?? new Map<string, IncludeTree>();
      branch.set(name, next);
      branch = next;
    }
  }
  return tree;
}

/** Past a polymorphic relationship, a step is good if any of its types has it. */
function resolvePath<Context>(api: Api<Context>, roots: readonly Resource<Context>[], path: string): string[] {
  const steps = path.split(".");
  if (steps.length > limits.includeDepth) {
    throw badParameter("include", `${quote(path)} is deeper than the limit of ${limits.includeDepth} relationships.`, "invalid_include");
  }
  let resources = roots;
  return steps.map((step) => {
    const known = [...new Set(resources.flatMap((resource) => Object.keys(relationshipsOf(resource))))];
    const name = declaredName(step, known, api.names);
    if (name === undefined) {
      const sentence = `${resources.map(({ type }) => type).join(" and ")} have no relationship ${quote(step)}.`;
      throw badParameter("include", withHint(sentence, step, known.map((each) => publicName(each, api.names))), "invalid_include");
    }
    const types = resources.flatMap((resource) => own(relationshipsOf(resource), name) ?? []).flatMap(typesOf);
    resources = [...new Set(types)].map((type) => resourceOf(api, type));
    return name;
  });
}

function readFields<Context>(api: Api<Context>, parameters: Parameters): Selection["fields"] {
  const fields: Selection["fields"] = new Map();
  for (const { member: type, value, parameter } of parameters.takeFamily("fields")) {
    const resource = api.resources.find((candidate) => candidate.type === type);
    if (resource === undefined) {
      throw badParameter(parameter, withHint(`There is no type ${quote(type)}.`, type, api.resources.map((each) => each.type)), "invalid_fields");
    }
    const known = fieldNames(resource);
    const wanted = commaList(value).filter((sent) => sent !== "id" && sent !== "type");
    fields.set(type, wanted.map((sent) => {
      const name = declaredName(sent, known, api.names);
      if (name !== undefined) return name;
      const detail = withHint(`${type} have no field ${quote(sent)}.`, sent, known.map((each) => publicName(each, api.names)));
      throw badParameter(parameter, detail, "invalid_fields");
    }));
  }
  return fields;
}
