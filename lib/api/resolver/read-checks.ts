import { isFields, type Fields } from "../../base/json";
import { limits } from "../../base/limits";
import type { CheckRequest } from "../../policy/ask";
import { checkManyRequest, checkRequest, parseRequest } from "./requests";

type Part = Partial<CheckRequest>;

/** Passes the usual checks at a tenth of the schema's cost. Whatever it doesn't pass goes to the schema, which also words the errors. */
function isUsual(value: unknown): value is Part {
  if (!isFields(value)) return false;
  for (const name in value) {
    const member = value[name];
    switch (name) {
      case "actor": case "resource": case "action": case "id": case "tenant":
        if (typeof member === "string") continue;
        return false;
      case "record": case "changes": case "context": case "arguments":
        if (isFields(member)) continue;
        return false;
      default:
        return false;
    }
  }
  return true;
}

const isWhole = (part: Part): part is CheckRequest => part.actor !== undefined && part.resource !== undefined && part.action !== undefined;

export const readCheck = (body: unknown): CheckRequest => (isUsual(body) && isWhole(body) ? body : parseRequest(checkRequest, body));

function partsOf(body: unknown): { checks: readonly Part[]; defaults: Part } {
  const { checks: given, ...rest }: Fields = isFields(body) ? body : {};
  const areUsual = Array.isArray(given) && given.length <= limits.batchSize && given.every(isUsual);
  if (areUsual && isUsual(rest)) return { checks: given, defaults: rest };
  const { checks, ...defaults } = parseRequest(checkManyRequest, body);
  return { checks: checks as Part[], defaults: defaults as Part };
}

/** Each check of a `check-many`, with the defaults filled in. */
export function readChecks(body: unknown): CheckRequest[] {
  const { checks, defaults } = partsOf(body);
  const hasDefaults = Object.keys(defaults).length > 0;
  return checks.map((given, i) => {
    const request = hasDefaults ? Object.assign({}, defaults, given) : given;
    return isWhole(request) ? request : parseRequest(checkRequest, request, ["checks", i]);
  });
}
