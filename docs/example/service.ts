// A help desk that lists, updates and masks its tickets through Grantbook. ../client.md says how to run it.
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { json } from "node:stream/consumers";
import { PrismaPg } from "@prisma/adapter-pg";
import { actingAs, createClient, createEvaluator, ForbiddenError, GrantbookError, prismaWhere, type Call } from "grantbook-client";
import type { Model } from "./generated/grantbook.js";
import { Prisma, PrismaClient, type Ticket } from "./generated/prisma/client.js";

const { GRANTBOOK_URL = "http://127.0.0.1:3000", GRANTBOOK_KEY = "", HELPDESK_DATABASE_URL, PORT = "4000" } = process.env;

const prisma = new PrismaClient({ adapter: new PrismaPg({ connectionString: HELPDESK_DATABASE_URL }) });
const grantbook = createClient<Model>({ url: GRANTBOOK_URL, key: GRANTBOOK_KEY });

const guard = createEvaluator<Model>({
  model: grantbook,
  resolver: grantbook,
  resources: { ticket: { loaders: { team: ({ team_id }) => prisma.team.findUnique({ where: { id: String(team_id) }, include: { members: true } }) } } },
}).guard("ticket");

const tickets = {
  list: guard.define("read", {
    async run({ filter, redact }) {
      const rows = await prisma.ticket.findMany({ where: prismaWhere(filter), orderBy: { id: "asc" } });
      return (await redact(rows, { can: ["update"] })).flatMap(({ record, can }) => (record ? [{ ...record, can }] : []));
    },
  }),
  // With the filter in its `where`, the write fails if the ticket has slipped out of reach since it was read.
  update: guard.define("update", {
    async run({ record, input, filter }: Call<Ticket, Partial<Pick<Ticket, "title" | "owner_id">>>) {
      await prisma.ticket.update({ where: prismaWhere(filter, { id: record.id }), data: input });
    },
  }),
};

const text = (value: unknown): string | undefined => (typeof value === "string" ? value : undefined);

async function answer(request: IncomingMessage): Promise<[status: number, body?: unknown]> {
  // A real service takes the actor from its own sign-in, never from a header that the caller chooses.
  const actor = actingAs(text(request.headers["x-user"]) ?? null);
  if (request.method === "GET" && request.url === "/tickets") return [200, await tickets.list.orThrow(actor)];

  const id = request.method === "PATCH" && /^\/tickets\/(\d{1,9})$/.exec(request.url ?? "")?.[1];
  const ticket = id && (await prisma.ticket.findUnique({ where: { id: Number(id) } }));
  if (!ticket) return [404];
  const body = (await json(request).catch(() => null)) as Record<string, unknown> | null;
  if (!body) return [400];
  await tickets.update.orThrow(ticket, { title: text(body.title), owner_id: text(body.owner_id) }, actor);
  return [204];
}

function failure(error: unknown): [status: number, body?: unknown] {
  if (error instanceof ForbiddenError) return [403, { reason: error.verdict.reason }];
  if (error instanceof Prisma.PrismaClientKnownRequestError && error.code === "P2025") return [409];
  console.error(error);
  return [error instanceof GrantbookError ? 503 : 500];
}

const server = createServer(async (request, response) => {
  const [status, body] = await answer(request).catch(failure);
  response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(body));
});
server.listen(Number(PORT), "127.0.0.1", () => console.log(`The help desk is ready at http://127.0.0.1:${(server.address() as AddressInfo).port}`));
