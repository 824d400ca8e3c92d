import { own } from "../base/json";
import { inSlices, type Work } from "../base/work";
import { resourceOf, sizes, type Scope } from "./api";
import { badParameter } from "./faults";
import { idOf, isToOne, relationshipsOf, targetOf } from "./fields";
import { pageMembers, type LinkagePage } from "./linkage";
import type { Identifier, Members, Resource, ToMany } from "./resource";
import type { IncludeTree } from "./selection";

/** One resource of a document, with what has been loaded of its to-many relationships. */
export interface Node<Context> {
  resource: Resource<Context>;
  row: unknown;
  id: string;
  hidden: readonly string[];
  members: Map<string, Members>;
  /** Set for the relationships that an include went through. */
  pages: Map<string, LinkagePage>;
}

/** The resources of one document, each once, by `type/id`. */
export type Graph<Context> = Map<string, Node<Context>>;

const keyOf = ({ type, id }: Identifier): string => `${type}/${id}`;

export function addNode<Context>(scope: Scope<Context>, graph: Graph<Context>, resource: Resource<Context>, row: unknown): Node<Context> {
  const id = idOf(row);
  const key = keyOf({ type: resource.type, id });
  const node = graph.get(key) ?? { resource, row, id, hidden: resource.hidden?.(row, scope.context) ?? [], members: new Map(), pages: new Map() };
  graph.set(key, node);
  return node;
}

export function groupBy<Item, Key>(items: Iterable<Item>, key: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const group = groups.get(key(item));
    if (group) group.push(item);
    else groups.set(key(item), [item]);
  }
  return groups;
}

/** One call for all the nodes that lack the relationship's members. */
export async function loadMembers<Context>(scope: Scope<Context>, nodes: Node<Context>[], name: string, relationship: ToMany<Context>): Promise<void> {
  const lacking = nodes.filter((node) => !node.members.has(name));
  if (lacking.length === 0) return;
  const found = await relationship.members(lacking.map(({ row }) => row), scope.context);
  lacking.forEach((node, index) => node.members.set(name, found[index] ?? new Set()));
}

/** Adds the identified resources to the graph, with one call for each type. */
export async function loadNodes<Context>(scope: Scope<Context>, graph: Graph<Context>, wanted: Identifier[]): Promise<Node<Context>[]> {
  const distinct = new Map(wanted.map((identifier) => [keyOf(identifier), identifier]));
  const missing = [...distinct].filter(([key]) => !graph.has(key)).map(([, identifier]) => identifier);
  if (graph.size + missing.length > sizes.included) {
    const detail = `The answer would hold more than the limit of ${sizes.included} resources. Ask for a smaller page, or include less.`;
    throw badParameter("include", detail, "too_many_included");
  }
  for (const [type, identifiers] of groupBy(missing, (identifier) => identifier.type)) {
    const resource = resourceOf(scope.api, type);
    for (const row of await resource.find(identifiers.map(({ id }) => id), scope.context)) addNode(scope, graph, resource, row);
  }
  return [...distinct.keys()].flatMap((key) => graph.get(key) ?? []);
}

/** Follows include paths a step at a time for all parents together, so the number of calls depends only on the paths. */
export async function include<Context>(scope: Scope<Context>, graph: Graph<Context>, parents: Node<Context>[], tree: IncludeTree): Promise<void> {
  for (const [name, below] of tree) {
    const wanted: Identifier[][] = [];
    for (const [resource, nodes] of groupBy(parents.filter(({ hidden }) => !hidden.includes(name)), (node) => node.resource)) {
      const relationship = own(relationshipsOf(resource), name);
      if (relationship === undefined) continue;
      if (isToOne(relationship)) {
        wanted.push(nodes.flatMap(({ row }) => targetOf(relationship, row) ?? []));
        continue;
      }
      await loadMembers(scope, nodes, name, relationship);
      const ids = await inSlices(firstPages(nodes, name, parents.length === 1 ? sizes.maxPage : sizes.includedEach));
      wanted.push(Array.from(ids, (id) => ({ type: relationship.many, id })));
    }
    await include(scope, graph, await loadNodes(scope, graph, wanted.flat()), below);
  }
}

function* firstPages<Context>(nodes: Node<Context>[], name: string, size: number): Work<Set<string>> {
  const ids = new Set<string>();
  for (const node of nodes) {
    // Where two paths meet, the page that was taken first stands, so that everything included stays linked.
    const page = node.pages.get(name) ?? (yield* pageMembers(node.members.get(name) ?? new Set(), size));
    node.pages.set(name, page);
    for (const id of page.ids) ids.add(id);
    if (ids.size > sizes.included) break;
  }
  return ids;
}
