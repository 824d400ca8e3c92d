import { sizes, type Api } from "../api";
import { fieldNames, relationshipsOf } from "../fields";
import { publicName } from "../names";
import type { PageRequest, Resource } from "../resource";
import type { Parameter, Schema } from "./document";

export const query = (name: string, description: string | undefined, schema: Schema = { type: "string" }): Parameter => ({ name, in: "query", description, schema });

const listed = <Context>(api: Api<Context>, names: readonly string[]): string => names.map((name) => `\`${publicName(name, api.names)}\``).join(", ");

export function selectionParameters<Context>(api: Api<Context>, resources: readonly Resource<Context>[]): Parameter[] {
  const paths = [...new Set(resources.flatMap((resource) => resource.includes ?? Object.keys(relationshipsOf(resource))))];
  return [
    ...(paths.length > 0 ? [query("include", `Comma-separated paths of related resources, from ${listed(api, paths)}.`)] : []),
    ...resources.map((resource) => query(`fields[${resource.type}]`, `Only these, comma-separated: ${listed(api, fieldNames(resource))}.`)),
  ];
}

export function pageParameters(paginators: readonly PageRequest["kind"][]): Parameter[] {
  return [
    query("page[size]", "How many a page holds.", { type: "integer", minimum: 1, maximum: sizes.maxPage, default: sizes.defaultPage }),
    ...(paginators.includes("cursor") ? [query("page[after]", "A cursor, from `links.next`."), query("page[before]", "A cursor, from `links.prev`.")] : []),
    ...(paginators.includes("number") ? [query("page[number]", "A numbered page, in place of a cursor.", { type: "integer", minimum: 1 })] : []),
  ];
}

export function listParameters<Context>(api: Api<Context>, resource: Resource<Context>): Parameter[] {
  const { filters = [], sorts = [], paginators = ["cursor"] } = resource;
  return [
    query("filter", "A search query."),
    ...filters.map((name) => query(`filter[${publicName(name, api.names)}]`, "An exact value.")),
    ...(sorts.length > 0 ? [query("sort", `Comma-separated, from ${listed(api, sorts)}. A leading \`-\` descends.`)] : []),
    ...pageParameters(paginators),
    ...selectionParameters(api, [resource]),
  ];
}

export const ifMatch: Parameter = {
  name: "If-Match", in: "header", description: "An ETag. If it is stale, the answer is 412 and nothing changes.", schema: { type: "string" },
};
