export type Query = Readonly<Record<string, string | number | null | undefined>>;

/** What Next hands a page as `searchParams`, once awaited. */
export type SearchParams = Readonly<Record<string, string | string[] | undefined>>;

export interface PageProps<Params extends string = never> {
  params: Promise<Record<Params, string>>;
  searchParams: Promise<SearchParams>;
}

export type Explanation = {
  actor?: string | null;
  resource?: string | null;
  action?: string | null;
  id?: string | null;
  tenant?: string | null;
  asOf?: string | number | null;
};

/** Members that are null, undefined or empty are left out. */
export function withQuery(path: string, query: Query = {}): string {
  const pairs = Object.entries(query).flatMap(([name, value]) => ((value ?? "") === "" ? [] : [[name, String(value)]]));
  return pairs.length === 0 ? path : `${path}?${new URLSearchParams(pairs)}`;
}

// Browsers drop `.` and `..` from a path however they are encoded, so those ids gain a `~`, as do the ids that they would then be taken for.
const segment = (id: string | number): string => encodeURIComponent(String(id).replace(/^~*\.\.?$/, "~$&"));
const pageOf = (list: string) => (id: string | number, query?: Query): string => withQuery(`${list}/${segment(id)}`, query);

/** The id in `params`. Next leaves a page's percent-encoded, but decodes those of `generateMetadata`, where a `%` is then just that. */
export function idFrom(param: string): string {
  try {
    return decodeURIComponent(param).replace(/^~(?=~*\.\.?$)/, "");
  } catch {
    return param;
  }
}

/** One value of the query string: the first, if it is repeated. */
export const paramOf = (params: SearchParams, name: string): string | undefined => [params[name]].flat()[0];

/** Every address in the console. Ids are any text, so no page is at `/roles/new` or its like: that is a role's address. */
export const links = {
  overview: "/",
  roles: "/roles",
  actors: "/actors",
  groups: "/groups",
  shares: "/shares",
  resources: "/resources",
  domains: "/domains",
  playground: "/playground",
  whoCan: "/who-can",
  traces: "/traces",
  history: "/history",
  reports: "/reports",
  tests: "/tests",
  import: "/import",
  apiReference: "/api-reference",
  settings: "/settings",
  account: "/settings/account",
  role: pageOf("/roles"),
  actor: pageOf("/actors"),
  group: pageOf("/groups"),
  resource: pageOf("/resources"),
  domain: pageOf("/domains"),
  revision: pageOf("/history"),
  trace: pageOf("/traces"),
  record: (resource: string, key: string, query?: Query): string => withQuery(`/resources/${segment(resource)}/records/${segment(key)}`, query),
  compareRoles: (a: string, b?: string): string => withQuery("/roles", { tab: "compare", a, b }),
  explain: (request: Explanation): string => withQuery("/playground", request),
} as const;
