import { own, type Fields } from "../base/json";
import type { Api } from "./api";
import { dataOf, objectAt, readIdentifier, requiredText, textAt, type LocalIds, type Sent } from "./body";
import { malformed, quote, refusal, withHint } from "./faults";
import { relationshipsOf } from "./fields";
import { declaredName, publicName } from "./names";
import type { Relationship, Resource } from "./resource";
import { matchPath } from "./routes";

const methods = { add: "POST", update: "PATCH", remove: "DELETE" } as const;
export type Op = keyof typeof methods;

interface Target<Context> {
  resource: Resource<Context>;
  /** Absent when the operation's `data` says which resource it is about. */
  id?: string | undefined;
  through?: { name: string; relationship: Relationship<Context> };
  upsert?: boolean | undefined;
}

export interface Operation<Context> extends Target<Context> {
  op: Op;
  members: Fields;
  pointer: string;
}

/** Finds what one of the Atomic Operations is aimed at: its `ref`, its `href`, or else the type of its `data`. */
export function readOperation<Context>(api: Api<Context>, sent: Sent, lids: LocalIds): Operation<Context> {
  const { pointer } = sent;
  const members = objectAt(sent, "An operation");
  const op = requiredText(members, "op", pointer);
  if (op !== "add" && op !== "update" && op !== "remove") throw malformed(`${pointer}/op`, `\`op\` is add, update or remove, not ${quote(op)}.`);
  const [ref, href] = [own(members, "ref"), textAt(members, "href", pointer)];
  if (ref !== undefined && href !== undefined) throw malformed(pointer, "An operation has `ref` or `href`, not both.");

  const shared = { op, members, pointer } as const;
  if (href !== undefined) return { ...shared, ...targetOfHref(api, href, op, `${pointer}/href`) };
  if (ref !== undefined) return { ...shared, ...targetOfRef(api, { value: ref, pointer: `${pointer}/ref` }, op, lids) };
  if (op === "remove") throw malformed(pointer, "A removal needs a `ref` or an `href`.");
  const data = dataOf(members, pointer);
  return { ...shared, resource: resourceNamed(api, requiredText(objectAt(data, "`data`"), "type", data.pointer), `${data.pointer}/type`) };
}

function resourceNamed<Context>(api: Api<Context>, type: string, pointer: string): Resource<Context> {
  const resource = api.resources.find((candidate) => candidate.type === type);
  if (resource !== undefined) return resource;
  throw refusal(400, "unknown_type", withHint(`There is no type ${quote(type)}.`, type, api.resources.map((each) => each.type)), pointer);
}

function targetOfRef<Context>(api: Api<Context>, ref: Sent, op: Op, lids: LocalIds): Target<Context> {
  const { type, id } = readIdentifier(ref, lids).value;
  const resource = resourceNamed(api, type, `${ref.pointer}/type`);
  const spelt = textAt(objectAt(ref, "`ref`"), "relationship", ref.pointer);
  if (spelt === undefined) {
    if (op === "add") throw malformed(ref.pointer, "To add a resource, leave `ref` out. To add to a relationship, name it in `ref`.");
    return { resource, id };
  }
  const known = Object.keys(relationshipsOf(resource));
  const name = declaredName(spelt, known, api.names) ?? "";
  const relationship = own(relationshipsOf(resource), name);
  if (relationship !== undefined) return { resource, id, through: { name, relationship } };
  const detail = withHint(`${type} have no relationship ${quote(spelt)}.`, spelt, known.map((each) => publicName(each, api.names)));
  throw refusal(400, "unknown_field", detail, `${ref.pointer}/relationship`);
}

/** An `href` is a link as the API gives them, a path, or a path below the namespace. */
function targetOfHref<Context>(api: Api<Context>, href: string, op: Op, pointer: string): Target<Context> {
  const path = href.startsWith(`${api.host}/`) ? href.slice(api.host.length) : href;
  const paths = [path, `${api.namespace}/${path.replace(/^\//, "")}`];
  const match = paths.flatMap((each) => matchPath(api, each, pointer)).find(({ route }) => route.method === methods[op] && route.kind !== "action");
  if (match === undefined) throw refusal(400, "invalid_href", `${quote(href)} isn't something that \`${op}\` can be aimed at.`, pointer);
  const { route } = match;
  return {
    resource: route.resource,
    id: match.arguments.get("id"),
    ...("relationship" in route && { through: route }),
    ...("options" in route && { upsert: route.options.upsert }),
  };
}
