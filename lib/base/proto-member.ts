// React drops a member named `__proto__` between the browser and the server. It travels under a name that nothing stored can have.

const [plain, escaped] = ["__proto__", "\0__proto__"];

/** Only what holds such a member is copied. */
function renamed(value: unknown, from: string, to: string): unknown {
  if (typeof value !== "object" || value === null || !(Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype)) return value;
  const entries: [string, unknown][] = Object.entries(value);
  const inner = entries.map(([, member]) => renamed(member, from, to));
  if (entries.every(([name, member], i) => name !== from && Object.is(member, inner[i]))) return value;
  return Array.isArray(value) ? inner : Object.fromEntries(entries.map(([name], i) => [name === from ? to : name, inner[i]]));
}

export const escapeProto = <T>(value: T): T => renamed(value, plain, escaped) as T;
export const unescapeProto = <T>(value: T): T => renamed(value, escaped, plain) as T;
