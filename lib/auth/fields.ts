import { z } from "zod";
import { pointerTo, Problem } from "../base/problem";

const isPlainText = (text: string): boolean => !/[\p{Cc}\p{Cs}]/u.test(text);

export const displayName = z
  .string("A name must be text.")
  .trim()
  .max(100, "A name can have at most 100 characters.")
  .refine(isPlainText, "A name can't hold control characters.");

/**
 * An email as it is stored and looked up. A few signs, such as the Kelvin sign, have another letter's lower case.
 * They stay as they are, or one mailbox could pass for another.
 */
export const canonicalEmail = (text: string): string => text.trim().replace(/[^\u0130\u03F4\u1E9E\u2126\u212A\u212B]+/g, (run) => run.toLowerCase());

export const emailAddress = z
  .string("Enter an email address.")
  .overwrite(canonicalEmail)
  .max(254, "An email address can have at most 254 characters.")
  // History names a key `key:NAME` and a user by their email, so an email with a colon could pass for a key.
  .refine((text) => /^[^\s@:]+@[^\s@:]+$/.test(text) && isPlainText(text), "Enter an email address, like ada@example.com.");

/** An id that came from outside, and that PostgreSQL can be asked about. */
export const isStorable = (id: string): boolean => id.length <= 255 && isPlainText(id);

/** Parses, or throws a 422 with a pointer to each member that is wrong. */
export function parseInput<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  const issues = result.error.issues.slice(0, 100);
  throw new Problem(422, issues.map(({ message, path }) => ({ code: "invalid_input", detail: message, source: { pointer: pointerTo(path) } })));
}
