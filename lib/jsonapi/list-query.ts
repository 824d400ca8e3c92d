import type { Api } from "./api";
import { badParameter, quote, withHint } from "./faults";
import { declaredName, publicName } from "./names";
import { profileProblem, readPage } from "./paging";
import { commaList, type Parameters } from "./parameters";
import type { ListQuery, Resource, SortKey } from "./resource";

/** Reads `filter`, `sort` and `page` against a resource's allow-lists. */
export function readListQuery<Context>(api: Api<Context>, resource: Resource<Context>, parameters: Parameters): ListQuery {
  const searches = ["filter", "filter[q]"].flatMap((parameter) => {
    const text = parameters.take(parameter);
    return text === undefined ? [] : [{ text, parameter }];
  });
  if (searches.length > 1) throw badParameter("filter[q]", "`filter` and `filter[q]` are one parameter. Give only one of them.");

  const known = resource.filters ?? [];
  const filters = parameters.takeFamily("filter").map(({ member, value, parameter }) => {
    const name = declaredName(member, known, api.names);
    if (name !== undefined) return { name, value, parameter };
    const sentence = `${resource.type} can't be filtered by ${quote(member)}.`;
    throw badParameter(parameter, withHint(sentence, member, known.map((each) => publicName(each, api.names))), "invalid_filter");
  });

  const sort = readSort(api, resource, parameters.take("sort") ?? "");
  return { search: searches[0] ?? null, filters, sort, page: readPage(resource.paginators ?? ["cursor"], parameters) };
}

function readSort<Context>(api: Api<Context>, resource: Resource<Context>, text: string): SortKey[] {
  const known = resource.sorts ?? [];
  const keys = new Map<string, SortKey>();
  for (const key of commaList(text)) {
    const sent = key.replace(/^-/, "");
    const field = declaredName(sent, known, api.names);
    if (field === undefined) {
      const detail = withHint(`${resource.type} can't be sorted by ${quote(sent)}.`, sent, known.map((each) => publicName(each, api.names)));
      throw profileProblem("unsupported-sort", "sort", detail);
    }
    // A field's second mention can't change the order.
    if (!keys.has(field)) keys.set(field, { field, descending: sent !== key });
  }
  return [...keys.values()];
}
