import { inSlices, type Work } from "../base/work";
import { sizes, type Scope } from "./api";
import { attributeValue, fieldNames, isToOne, relationshipsOf, targetOf } from "./fields";
import { addNode, groupBy, include, loadMembers, type Graph, type Node } from "./graph";
import { publicName, styleMembers, styleValue } from "./names";
import type { Relationship, Resource } from "./resource";
import type { IncludeTree, Selection } from "./selection";
import { relationshipLinks, resourceUrl, withParameters } from "./urls";

type Members = Record<string, unknown>;

/** The fields to show of one type, each with its public name. */
type Shown = [declared: string, spelt: string][];

function shownFields<Context>(scope: Scope<Context>, resource: Resource<Context>, selection: Selection): Shown {
  const wanted = selection.fields.get(resource.type) ?? resource.defaultFields;
  return fieldNames(resource).filter((name) => wanted?.includes(name) ?? true).map((name) => [name, publicName(name, scope.api.names)]);
}

/** Rows as primary data, with whatever is included beside them. */
export async function render<Context>(
  scope: Scope<Context>, resource: Resource<Context>, rows: readonly unknown[], selection: Selection,
): Promise<{ data: Members[]; included?: Members[] }> {
  const graph: Graph<Context> = new Map();
  const primary = rows.map((row) => addNode(scope, graph, resource, row));
  const count = graph.size;
  const tree = selection.include ?? defaultIncludes(resource, shownFields(scope, resource, selection));
  await include(scope, graph, primary, tree);
  const objects = await renderGraph(scope, graph, selection);
  return { data: objects.slice(0, count), ...((selection.include !== null || tree.size > 0) && { included: objects.slice(count) }) };
}

function defaultIncludes<Context>(resource: Resource<Context>, shown: Shown): IncludeTree {
  return new Map(shown.filter(([name]) => relationshipsOf(resource)[name]?.included).map(([name]) => [name, new Map<string, IncludeTree>()]));
}

/** A resource object for each node, in the order in which they were added. */
export async function renderGraph<Context>(scope: Scope<Context>, graph: Graph<Context>, selection: Selection): Promise<Members[]> {
  const fields = new Map<Resource<Context>, Shown>();
  for (const [resource, nodes] of groupBy(graph.values(), (node) => node.resource)) {
    const shown = shownFields(scope, resource, selection);
    fields.set(resource, shown);
    for (const [name] of shown) {
      const relationship = relationshipsOf(resource)[name];
      if (relationship !== undefined && !isToOne(relationship)) await loadMembers(scope, nodes, name, relationship);
    }
  }
  function* objects(): Work<Members[]> {
    const rendered: Members[] = [];
    for (const node of graph.values()) {
      rendered.push(resourceObject(scope, node, fields.get(node.resource) ?? []));
      yield;
    }
    return rendered;
  }
  return inSlices(objects());
}

function resourceObject<Context>(scope: Scope<Context>, node: Node<Context>, shown: Shown): Members {
  const { api, context } = scope;
  const { resource, row, id } = node;
  const self = resourceUrl(api, resource, id);
  const attributes: Members = {};
  const relationships: Members = {};
  for (const [name, spelt] of shown) {
    if (node.hidden.includes(name)) continue;
    const [attribute, relationship] = [resource.attributes[name], relationshipsOf(resource)[name]];
    if (relationship) relationships[spelt] = relationshipObject(scope, node, name, relationship, self);
    if (!attribute) continue;
    const value = attributeValue(name, attribute, row, context);
    attributes[spelt] = attribute.styled ? styleValue(value, api.names) : value;
  }
  const meta = resource.meta?.(row, context);
  return {
    type: resource.type,
    id,
    attributes,
    ...(Object.keys(relationships).length > 0 && { relationships }),
    ...(!api.removeLinks && { links: { self, ...resource.links?.(row, context) } }),
    ...(meta && { meta: styleMembers(meta, api.names) }),
  };
}

function relationshipObject<Context>(
  { api }: Scope<Context>, node: Node<Context>, name: string, relationship: Relationship<Context>, owner: string,
): Members {
  const urls = relationshipLinks(api, owner, name);
  const links = api.removeLinks ? undefined : urls;
  if (isToOne(relationship)) return { links, data: targetOf(relationship, node.row) };

  const members = node.members.get(name) ?? new Set<string>();
  const page = node.pages.get(name);
  const ids = page?.ids ?? (members.size <= sizes.linkage ? [...members].sort() : undefined);
  const next = page?.next ? withParameters(urls.self, [["page[size]", String(page.ids.length)], ["page[after]", page.next]]) : null;
  return {
    links: next === null ? links : { ...links, prev: null, next },
    data: ids?.map((id) => ({ type: relationship.many, id })),
    meta: { page: { total: members.size } },
  };
}
