import { z } from "zod";
import { isFields, type JsonObject } from "../../base/json";
import { limits } from "../../base/limits";
import { millisecondsOf, parseDatetime } from "../../expr/time";
import { isStorableText } from "../../expr/values";
import { expected, quoted } from "./structure";

const unstorable = "Text can't hold a NUL character or half of a surrogate pair.";

/** Text that gets at most one complaint. */
function textWhere(flaw: (text: string) => string | null): z.ZodString {
  return z.string({ error: ({ input }) => expected("text", input) }).check(({ value, issues }) => {
    const message = isStorableText(value) ? flaw(value) : unstorable;
    if (message !== null) issues.push({ code: "custom", message, input: value, continue: true });
  });
}

function tooLong(what: string, text: string, limit: number): string | null {
  const fits = text.length <= limit || (text.length <= limit * 2 && [...text].length <= limit);
  return fits ? null : `${what} can have at most ${limit.toLocaleString("en-US")} characters.`;
}

function labelFlaw(what: string, text: string): string | null {
  if (text === "") return `${what} can't be empty.`;
  return tooLong(what, text, limits.idLength) ?? (/\p{Cc}/u.test(text) ? `${what} can't hold control characters, and ${quoted(text)} does.` : null);
}

function idFlaw(what: string, text: string): string | null {
  return text === "." || text === ".." ? `${what} can't be ${quoted(text)}, which means something else in a link.` : labelFlaw(what, text);
}

const idLengths = { minLength: 1, maxLength: limits.idLength };

export const textSchema = textWhere(() => null);

/** The id of a role, group or actor. */
export const idSchema = textWhere((text) => idFlaw("An id", text)).meta(idLengths);

/** A short text on one line: a tenant, an actor's type, an attribute, a column, a record's key. */
export const labelSchema = textWhere((text) => labelFlaw("This", text)).meta(idLengths);

/** The name of a domain, resource, action, scope or field group. */
export const nameSchema = textWhere(
  (text) => idFlaw("A name", text) ?? (/^[\p{L}\p{M}\p{N}_./-]+$/u.test(text) ? null : `${quoted(text)} isn't a name. Use letters, digits and \`_ - . /\`.`),
).meta(idLengths);

export const permissionSchema = textWhere((text) => tooLong("A permission string", text, limits.permissionLength)).meta({ maxLength: limits.permissionLength });

export const expressionSchema = textWhere((text) => tooLong("A scope", text, limits.expressionLength)).meta({ maxLength: limits.expressionLength });

export const booleanSchema = z.boolean({ error: ({ input }) => expected("true or false", input) });

const aTime = "a time such as 2030-01-31T09:00:00Z";

/** Reads ISO 8601, and gives UTC with milliseconds. */
export const timeSchema: z.ZodType<string> = z
  .string({ error: ({ input }) => expected(aTime, input) })
  .transform((text, context) => {
    const datetime = parseDatetime(text);
    if (datetime !== undefined) return new Date(millisecondsOf(datetime)).toISOString();
    context.addIssue({ code: "custom", message: expected(aTime, text) });
    return z.NEVER;
  })
  .meta({ type: "string", format: "date-time" });

function jsonFlaw(value: unknown, levelsLeft: number): { message: string; path: PropertyKey[] } | null {
  if (value === null || typeof value === "boolean" || Number.isFinite(value)) return null;
  if (typeof value === "string") return isStorableText(value) ? null : { message: unstorable, path: [] };
  if (typeof value !== "object" || Object.prototype.toString.call(value) !== (Array.isArray(value) ? "[object Array]" : "[object Object]")) {
    return { message: `JSON can't hold ${String(value)}.`, path: [] };
  }
  if (levelsLeft === 0) return { message: `This is nested too deeply: a policy has at most ${limits.nesting} levels.`, path: [] };
  for (const [key, member] of Object.entries(value)) {
    const flaw = jsonFlaw(key, 0) ?? jsonFlaw(member, levelsLeft - 1);
    if (flaw) return { message: flaw.message, path: [key, ...flaw.path] };
  }
  return null;
}

/** Free JSON. The levels that a policy file puts around it count toward the limit, so that whatever is stored can be exported and imported. */
function jsonObject(levelsAround: number): z.ZodType<JsonObject> {
  return z
    .custom<JsonObject>()
    .superRefine((value, context) => {
      const flaw = isFields(value) ? jsonFlaw(value, limits.nesting - levelsAround) : { message: expected("a map", value), path: [] };
      if (flaw) context.addIssue({ code: "custom", ...flaw });
    })
    .meta({ type: "object" });
}

/** An actor's attributes, or a record's values. */
export const jsonObjectSchema = jsonObject(3);
export const metadataSchema = jsonObject(5);
