import { limits } from "../base/limits";
import { SourceError, type Span } from "../base/problem";
import { isStorableText } from "../expr/values";

/** `[!]resource:instance:action:scope[:field_group]`, taken apart. */
export interface Permission {
  deny: boolean;
  /** A name, or `*`. */
  resource: string;
  /** The id as it is, not escaped. Null is `*`: a role-wide grant. */
  instanceId: string | null;
  /** A name, `*`, or a type as in `read*`. */
  action: string;
  scope: string | null;
  /** A deny whose scope counts, written `?scope`. */
  conditional: boolean;
  fieldGroup: string | null;
}

export interface Piece extends Span {
  text: string;
}

/** Where each part is in the text. One that the short forms leave out is empty. */
export type Pieces = Record<"resource" | "instance" | "action" | "scope" | "fieldGroup", Piece> & { deny: boolean };

const form = "The form is `resource:instance:action:scope`, as in `post:*:read:own`.";
const notInName = /[^\p{L}\p{M}\p{N}_./-]/u;
const unconditionalScopes: readonly string[] = ["always", "all", "global"];

export const isUnconditional = (scope: string | null): boolean => scope === null || unconditionalScopes.includes(scope);

function pieceOf(source: string, from: number, to: number): Piece {
  const raw = source.slice(from, to);
  const text = raw.trim();
  const start = text === "" ? from : from + raw.indexOf(text);
  return { text, start, end: start + text.length };
}

/** An id may begin or end with a tab or a no-break space, which have no escape. So only plain spaces are dropped around one. */
function instancePiece(source: string, from: number, to: number): Piece {
  const piece = pieceOf(source, from, to);
  if (piece.text === "*" || piece.text.length === to - from) return piece;
  let [start, end] = [from, to];
  while (start < end && source[start] === " ") start++;
  while (end > start && source[end - 1] === " ") end--;
  return { text: source.slice(start, end), start, end };
}

export function piecesOf(source: string): Pieces {
  const { length } = source;
  if (length > limits.permissionLength) {
    throw new SourceError(`A permission is at most ${limits.permissionLength.toLocaleString("en")} characters long.`, { start: limits.permissionLength, end: length });
  }
  const deny = source.trimStart().startsWith("!");
  const starts = [deny ? source.indexOf("!") + 1 : 0];
  for (let at = source.indexOf(":"); at >= 0; at = source.indexOf(":", at + 1)) starts.push(at + 1);
  if (starts.length === 1) throw new SourceError("A permission needs at least a resource and an action.", { start: 0, end: length }, form);
  if (starts[5]) throw new SourceError("A permission has at most five parts.", { start: starts[5] - 1, end: length }, "In an id, write `:` as `%3A`.");

  const part = (i: number, read = pieceOf): Piece => read(source, starts[i] ?? length, (starts[i + 1] ?? length + 1) - 1);
  const resource = part(0);
  if (starts.length > 3) return { deny, resource, instance: part(1, instancePiece), action: part(2), scope: part(3), fieldGroup: part(4) };
  return { deny, resource, instance: { text: "*", start: resource.end, end: resource.end }, action: part(1), scope: part(2), fieldGroup: part(4) };
}

/** `name` is the piece's text without its marks, and begins `offset` characters into it. */
function checkedName(piece: Piece, what: string, name = piece.text, offset = 0): string {
  if (name === "") throw new SourceError(`The ${what} is empty.`, piece, form);
  const odd = notInName.exec(name);
  if (!odd) return name;
  const start = piece.start + offset + odd.index;
  const hints: Record<string, string> = { "*": "`*` stands only for a whole resource, instance or action.", "!": "A deny has one `!`, at the start." };
  const hint = hints[odd[0]] ?? "A name has only letters, digits and `_ - . /`.";
  throw new SourceError(`The ${what} can't hold ${JSON.stringify(odd[0])}.`, { start, end: start + odd[0].length }, hint);
}

function actionOf(piece: Piece): string {
  const { text } = piece;
  if (text === "*") return text;
  if (text.startsWith("@")) return `${checkedName(piece, "action type", text.slice(1), 1)}*`;
  checkedName(piece, "action", text.endsWith("*") ? text.slice(0, -1) : text);
  return text;
}

function instanceOf(piece: Piece): string | null {
  if (piece.text === "") throw new SourceError("The instance is empty.", piece, "Write `*` for every record, or a record's id.");
  if (piece.text === "*") return null;
  if (!isStorableText(piece.text)) throw new SourceError("An id can't hold NUL or half of a surrogate pair.", piece);
  return piece.text.includes("%") ? piece.text.replace(/%(3A|2A|25|20)/gi, decodeURIComponent) : piece.text;
}

/** Throws a `SourceError`. */
export function parsePermission(source: string): Permission {
  const { deny, resource, instance, action, scope, fieldGroup } = piecesOf(source);
  const conditional = scope.text.startsWith("?");
  if (conditional && !deny) throw new SourceError("Only a deny takes `?`.", { start: scope.start, end: scope.start + 1 }, "An allow's scope always counts.");
  return {
    deny,
    resource: resource.text === "*" ? "*" : checkedName(resource, "resource"),
    instanceId: instanceOf(instance),
    action: actionOf(action),
    scope: scope.text === "" ? null : checkedName(scope, "scope", scope.text.slice(Number(conditional)), Number(conditional)),
    conditional,
    fieldGroup: fieldGroup.text === "" ? null : checkedName(fieldGroup, "field group"),
  };
}

export const escapeId = (id: string): string => id.replace(/[:*%]|^ | $/g, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`);

/** The four-part form, or the five-part one if there is a field group. */
export function printPermission({ deny, resource, instanceId, action, scope, conditional, fieldGroup }: Permission): string {
  const parts = [(deny ? "!" : "") + resource, instanceId === null ? "*" : escapeId(instanceId), action, (conditional ? "?" : "") + (scope ?? "")];
  if (fieldGroup !== null) parts.push(fieldGroup);
  return parts.join(":");
}

export function normalPermission(source: string): string {
  const normal = printPermission(parsePermission(source));
  // Escaping can lengthen a string, and what is stored must parse again.
  if (normal.length > limits.permissionLength) piecesOf(source.padEnd(normal.length));
  return normal === source ? source : normal;
}

export const matchesResource = (pattern: string, resource: string): boolean => pattern === "*" || pattern === resource;

/** `read*` matches actions of type `read`, never a prefix of a name. */
export const matchesAction = (pattern: string, name: string, type?: string): boolean =>
  pattern === "*" || pattern === name || (type !== undefined && pattern.endsWith("*") && pattern.slice(0, -1) === type);
