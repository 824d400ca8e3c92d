import { own, type Fields } from "../base/json";
import { limits } from "../base/limits";
import { breathe } from "../base/work";
import { documentResponse } from "./answer";
import type { Request, Response, Scope } from "./api";
import { dataOf, metaOf, type LocalIds } from "./body";
import { checkIfMatch } from "./etag";
import { malformed, quote, refusal } from "./faults";
import { findRow, idOf, requireRow } from "./fields";
import { atomicMediaType } from "./media-type";
import { readOperation, type Operation } from "./operation";
import { readParameters } from "./parameters";
import { readDocument } from "./serve-writes";
import { render } from "./view";
import { create, readBodyOf, relate, remove, update, updatedId, type Writing } from "./write";

const listPointer = "/atomic:operations";
const operationsBetweenBreaths = 16;

function operationsOf(document: Fields): unknown[] {
  const foreign = ["data", "included", "errors", "atomic:results"].find((name) => Object.hasOwn(document, name));
  if (foreign !== undefined) throw malformed(`/${foreign}`, `A document of operations can't have \`${foreign}\`.`);
  const list = own(document, "atomic:operations");
  if (!Array.isArray(list) || list.length === 0) {
    throw malformed(list === undefined ? "" : listPointer, "`atomic:operations` must be an array of one or more operations.");
  }
  if (list.length > limits.batchSize) throw refusal(413, "too_many_operations", `A request holds at most ${limits.batchSize} operations.`, listPointer);
  return list;
}

/** Returns the row that the result shows, if it shows one. */
async function perform<Context>(writing: Writing<Context>, operation: Operation<Context>): Promise<unknown> {
  const { op, resource, id, through, members, pointer } = operation;
  if (resource.storage) throw refusal(403, "not_atomic", `${resource.type} are stored apart, so they can't be written by operations.`, pointer);
  if (through) {
    const data = dataOf(members, pointer);
    await relate(writing, await requireRow(writing, resource, id ?? "", pointer), through.name, through.relationship, op === "update" ? "replace" : op, data);
    return undefined;
  }
  if (op === "remove") return remove(writing, await requireRow(writing, resource, id ?? "", pointer), pointer);

  const body = readBodyOf(writing, dataOf(members, pointer));
  if (op === "update") return update(writing, await requireRow(writing, resource, updatedId(writing, body, id), pointer), body);

  const local = `${resource.type}/${body.lid}`;
  if (body.lid !== undefined && writing.lids.has(local)) throw malformed(`${body.pointer}/lid`, `The local id ${quote(body.lid)} is already in use.`);
  const found = operation.upsert && body.id !== undefined ? await findRow(writing, resource, body.id) : undefined;
  const row = found === undefined ? await create(writing, body) : await update(writing, found, body);
  if (body.lid !== undefined) writing.lids.set(local, idOf(row));
  return row;
}

export async function serveOperations<Context>(scope: Scope<Context>, request: Request): Promise<Response> {
  const { api } = scope;
  readParameters(request.query).refuseRest();
  const document = await readDocument(request, "operations");
  const list = operationsOf(document);

  const { value: results, headers, meta } = await api.storage.transact(scope.context, metaOf(document), async (context) => {
    await checkIfMatch({ api, context }, request.header("if-match"), api.storage, null);
    const lids: LocalIds = new Map();
    const done: object[] = [];
    for (const [index, value] of list.entries()) {
      const operation = readOperation(api, { value, pointer: `${listPointer}/${index}` }, lids);
      const writing = { api, context, lids, resource: operation.resource };
      const row = await perform(writing, operation);
      done.push(row === undefined ? {} : { data: (await render(writing, operation.resource, [row], { include: new Map(), fields: new Map() })).data[0] });
      if ((index + 1) % operationsBetweenBreaths === 0) await breathe();
    }
    return done;
  });
  return documentResponse(scope, { headers: { ...headers, "content-type": atomicMediaType }, members: { "atomic:results": results }, meta });
}
