import { isFields, type Fields } from "../base/json";
import { Documents } from "./remote/documents";
import { holdersIn, type Actors, type Assignments, type Shares } from "./remote/holders";
import type { Questions } from "./remote/questions";
import { rolesIn, type Roles } from "./remote/roles";
import { badAnswer, Transport, type CallOptions, type ClientOptions, type Exchange } from "./remote/transport";
import type { Schema, Untyped } from "./schema";

export interface Client<S extends Schema<S> = Untyped> extends Questions<S> {
  /** Reading these needs an `audit` key, and changing them an `admin` key. */
  roles: Roles;
  assignments: Assignments;
  shares: Shares<S>;
  actors: Actors;
}

/** Whether an answer has what its callers will act on. A proxy's page, or another service's JSON, must never pass for an allow. */
type Sound<Request> = (answer: Fields, request: Request) => boolean;

const isVerdict = (value: unknown): boolean => isFields(value) && typeof value.allowed === "boolean";
const hasVerdicts = ({ results }: Fields, count: number): boolean => Array.isArray(results) && results.length === count && results.every(isVerdict);
const hasLists = (...members: string[]) => (answer: Fields): boolean => members.every((member) => Array.isArray(answer[member]));

/** Asks a Grantbook server, and manages its roles, assignments and shares. */
export function createClient<S extends Schema<S> = Untyped>(options: ClientOptions): Client<S> {
  const transport = new Transport(options);
  const documents = new Documents(transport);

  async function ask(exchange: Exchange, isSound: (answer: Fields) => boolean): Promise<never> {
    const answer = await transport.send(exchange);
    if (typeof answer.revision !== "number" || !isSound(answer)) throw badAnswer(exchange.path);
    return answer as never;
  }

  const post = <Request>(name: string, isSound: Sound<Request>) => (body: Request, call?: CallOptions): Promise<never> =>
    ask({ ...call, method: "POST", path: `/api/resolver/${name}`, body }, (answer) => isSound(answer, body));

  const client: Client = {
    get revision() {
      return transport.revision;
    },
    check: post("check", isVerdict),
    checkMany: post("check-many", (answer, { checks }) => hasVerdicts(answer, checks.length)),
    filter: post("filter", ({ sql, prisma }) => isFields(sql) && typeof sql.text === "string" && isFields(prisma)),
    redact: post<{ records: readonly object[] }>("redact", (answer, { records }) => hasVerdicts(answer, records.length)),
    capabilities: post("capabilities", hasLists("capabilities")),
    explain: post("explain", isVerdict),
    whoCan: post("who-can", hasLists("actors")),
    holdings: post("holdings", hasLists("permissions", "tenantDenies")),
    permissions({ actor, tenant, resource }, call) {
      const query = new URLSearchParams({ actor, ...(tenant !== undefined && { tenant: tenant ?? "" }), ...(resource !== undefined && { resource }) });
      return ask({ ...call, method: "GET", path: `/api/resolver/permissions?${query}` }, hasLists("permissions"));
    },
    model: (call) => ask({ ...call, method: "GET", path: "/api/resolver/model" }, ({ resources }) => isFields(resources)),
    roles: rolesIn(documents),
    ...holdersIn(documents, options),
  };
  return client as unknown as Client<S>;
}
