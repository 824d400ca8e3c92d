import { finish } from "../../base/work";
import { whoCan, type WhoCanPage, type WhoCanRequest } from "../../policy/who-can";
import { loadPolicy } from "./files";
import { badInput, count, exit, show, type ExitCode, type Formatted } from "./outcome";
import { asOfIn, questionOf, type RequestOptions } from "./request";
import { post } from "./server";

type Listing = Omit<WhoCanPage, "next"> & { revision?: number };

/** Later pages ask about the first one's revision if the policy moves on, so that the list is of one policy. */
async function fromServer(options: RequestOptions, request: WhoCanRequest, asOf: number | string | undefined): Promise<Listing> {
  const ask = (more: object): Promise<Listing & { nextCursor: string | null }> => post(options, "/api/resolver/who-can", { ...request, asOf, limit: 1000, ...more });
  const { nextCursor, ...listing } = await ask({});
  for (let cursor = nextCursor; cursor !== null; ) {
    let page = await ask({ cursor });
    if (page.revision !== listing.revision) page = await ask({ cursor, asOf: listing.revision });
    listing.actors.push(...page.actors);
    cursor = page.nextCursor;
  }
  return listing;
}

function listingLines({ actors, total, undecided }: Listing, { tenant }: RequestOptions): string[] {
  const width = Math.min(40, actors.reduce((widest, { id }) => Math.max(widest, id.length), 0));
  return [
    ...actors.map(({ id, access, via }) => `${id.padEnd(width)}  ${access.padEnd(4)}  ${via.join(" > ")}`.trimEnd()),
    `${count(total, "actor")}.`,
    ...(undecided?.count ? [`${count(undecided.count, "other")} can't be decided without: ${undecided.missing.join(", ")}.`] : []),
    ...(tenant === undefined ? ["Grants that are limited to a tenant count only with --tenant."] : []),
  ];
}

export async function whoCanCommand(resource: string, action: string, id: string | undefined, options: RequestOptions & Formatted): Promise<ExitCode> {
  const [request, asOf] = [await questionOf(resource, action, id, options), asOfIn(options)];
  const { revision, actors, total, undecided, reason }: Listing =
    options.policy === undefined ? await fromServer(options, request, asOf) : finish(whoCan(await loadPolicy(options.policy), { ...request, limit: Infinity }, Date.now()));
  // "Nobody can" would be a misleading answer to a misspelling.
  if (reason) throw badInput(reason === "unknown_resource" ? `There is no resource \`${resource}\`.` : `\`${resource}\` has no action \`${action}\`.`, reason);
  const listing = { revision, actors, total, undecided };
  show(options, listing, () => listingLines(listing, options));
  return exit.fine;
}
