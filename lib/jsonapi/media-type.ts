import { Problem } from "../base/problem";
import { quote } from "./faults";

export const mediaType = "application/vnd.api+json";
export const atomicExtension = "https://jsonapi.org/ext/atomic";
export const cursorProfile = "https://jsonapi.org/profiles/ethanresnick/cursor-pagination/";
export const atomicMediaType = `${mediaType}; ext="${atomicExtension}"`;
export const cursorMediaType = `${mediaType}; profile="${cursorProfile}"`;

interface MediaType {
  name: string;
  parameters: [name: string, value: string][];
}

function splitOutsideQuotes(text: string, separator: "," | ";"): string[] {
  const piece = separator === "," ? /(?:"(?:\\.|[^"\\])*"?|[^",])+/g : /(?:"(?:\\.|[^"\\])*"?|[^";])+/g;
  return (text.match(piece) ?? []).map((part) => part.trim()).filter((part) => part !== "");
}

function parse(text: string): MediaType {
  const [name = "", ...parameters] = splitOutsideQuotes(text, ";");
  return {
    name: name.toLowerCase(),
    parameters: parameters.map((parameter) => {
      const [key = "", ...value] = parameter.split("=");
      return [key.trim().toLowerCase(), value.join("=").trim().replace(/^"(.*)"$/, "$1").replace(/\\(.)/g, "$1")];
    }),
  };
}

const extensionsOf = ({ parameters }: MediaType): string[] =>
  parameters.flatMap(([name, value]) => (name === "ext" ? value.split(" ") : [])).filter((uri) => uri !== "");

function objection(type: MediaType): string | null {
  const parameter = type.parameters.find(([name]) => name !== "ext" && name !== "profile");
  if (parameter) return `${mediaType} takes only the parameters ext and profile, not ${quote(parameter[0])}.`;
  const extension = extensionsOf(type).find((uri) => uri !== atomicExtension);
  return extension === undefined ? null : `The extension ${quote(extension)} isn't supported.`;
}

/** In Accept, `q` is a weight, not a parameter of the media type. */
function objectionToAccepting(type: MediaType): string | null {
  const weight = type.parameters.findIndex(([name]) => name === "q");
  if (weight === -1) return objection(type);
  if (Number(type.parameters[weight]?.[1]) === 0) return `The request refuses ${mediaType}.`;
  return objection({ ...type, parameters: type.parameters.toSpliced(weight, 1) });
}

function unsupported(detail: string): Problem {
  return new Problem(415, { code: "unsupported_media_type", detail, source: { header: "Content-Type" } });
}

/** The checks that hold for every request. */
export function negotiate(contentType: string | undefined, accept: string | undefined): void {
  const sent = parse(contentType ?? "");
  const complaint = sent.name === mediaType ? objection(sent) : null;
  if (complaint !== null) throw unsupported(complaint);

  const complaints = splitOutsideQuotes(accept ?? "", ",").map(parse).filter(({ name }) => name === mediaType).map(objectionToAccepting);
  const [first] = complaints;
  if (typeof first === "string" && !complaints.includes(null)) {
    throw new Problem(406, { code: "not_acceptable", detail: first, source: { header: "Accept" } });
  }
}

/** Checks that a body is labelled as what its route reads. An action's arguments aren't a JSON:API document, so plain JSON will do. */
export function requireContentType(contentType: string | undefined, body: "document" | "operations" | "arguments"): void {
  const sent = parse(contentType ?? "");
  if (body === "arguments" && sent.name === "application/json") return;
  if (sent.name === mediaType && (body !== "operations" || extensionsOf(sent).includes(atomicExtension))) return;
  throw unsupported(`Send the body with Content-Type: ${body === "operations" ? atomicMediaType : mediaType}.`);
}
