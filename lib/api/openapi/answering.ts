import { refTo, type Operation, type Schema } from "../../jsonapi/openapi/document";

/** The responses of an endpoint that isn't JSON:API. */
export function answering(description: string, schema: Schema, types = ["application/json"]): Operation["responses"] {
  return {
    200: { description, content: Object.fromEntries(types.map((type) => [type, { schema }])) },
    default: { description: "What went wrong.", content: { "application/json": { schema: refTo("Errors") } } },
  };
}
