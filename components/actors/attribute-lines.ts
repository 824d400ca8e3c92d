import type { Json, JsonObject } from "@/lib/base/json";

export const valueKinds = { text: "Text", number: "Number", boolean: "True or false", json: "List or JSON" } as const;

/** An attribute as it is typed. Its kind is chosen, never guessed: a scope tells "7" from 7. */
export interface AttributeLine {
  name: string;
  kind: keyof typeof valueKinds;
  text: string;
}

export function linesOf(attributes: JsonObject): AttributeLine[] {
  return Object.entries(attributes).map(([name, value]) => {
    // A one-line box would drop the line breaks of a text.
    if (typeof value === "string" && !/[\r\n]/.test(value)) return { name, kind: "text", text: value };
    return { name, kind: typeof value === "number" ? "number" : typeof value === "boolean" ? "boolean" : "json", text: JSON.stringify(value) };
  });
}

function parsed(text: string): Json | undefined {
  try {
    return JSON.parse(text) as Json;
  } catch {
    return undefined;
  }
}

function read({ kind, text }: AttributeLine): { value: Json } | { error: string } {
  if (kind === "text") return { value: text };
  if (kind === "boolean") return { value: text === "true" };
  const value = parsed(text);
  if (kind === "json") return value === undefined ? { error: 'Write JSON, such as ["north", "south"].' } : { value };
  if (typeof value !== "number" || !Number.isFinite(value)) return { error: "Write a number, such as 5000 or 12.5." };
  return Math.abs(value) > Number.MAX_SAFE_INTEGER ? { error: "This number is too long to keep exactly. Keep it as text." } : { value };
}

/** The attributes, and what is wrong with each line that can't be read. Blank lines are skipped. */
export function attributesOf(lines: readonly AttributeLine[]): { attributes: JsonObject; errors: Map<number, string> } {
  const [values, errors] = [new Map<string, Json>(), new Map<number, string>()];
  for (const [i, line] of lines.entries()) {
    if (line.name.trim() === "" && line.text === "") continue;
    const outcome = read(line);
    if (line.name.trim() === "") errors.set(i, "Give this attribute a name.");
    else if (values.has(line.name)) errors.set(i, `\`${line.name}\` is listed twice.`);
    else if ("error" in outcome) errors.set(i, outcome.error);
    else values.set(line.name, outcome.value);
  }
  return { attributes: Object.fromEntries(values), errors };
}
