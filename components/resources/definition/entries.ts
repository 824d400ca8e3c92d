/** One member of a map that is being edited as a list, in which names may for a moment be empty or the same. */
export interface Entry<Value> {
  key: string;
  name: string;
  /** Its name as saved. Null for a new one. */
  saved: string | null;
  /** A new one that nobody has typed in, which is left out. */
  untouched: boolean;
  value: Value;
}

let added = 0;

export const newEntry = <Value>(value: Value): Entry<Value> => ({ key: `new ${added++}`, name: "", saved: null, untouched: true, value });

export const entriesOf = <Value>(map: Readonly<Record<string, Value>>): Entry<Value>[] =>
  Object.entries(map).map(([name, value]) => ({ key: `saved ${name}`, name, saved: name, untouched: false, value }));

export const nameOf = ({ name, saved }: Entry<unknown>): string => (name === saved ? name : name.trim());

export const filled = <Value>(entries: readonly Entry<Value>[]): Entry<Value>[] => entries.filter(({ untouched }) => !untouched);

export const mapOf = <Value>(entries: readonly Entry<Value>[]): Record<string, Value> => Object.fromEntries(filled(entries).map((entry) => [nameOf(entry), entry.value]));

/** What would be lost in turning the list into a map. */
export function nameFlaw(entry: Entry<unknown>, among: readonly Entry<unknown>[]): string | undefined {
  const name = nameOf(entry);
  if (entry.untouched) return undefined;
  if (name === "") return "Give it a name.";
  // It could be saved, but React drops a member of this name from a page's props, so the editor would never show it again.
  if (name === "__proto__") return "The console can’t save the name `__proto__`. Use a policy file for it.";
  return filled(among).find((other) => nameOf(other) === name) === entry ? undefined : `There is already one called \`${name}\`.`;
}

/** Sets a member, or leaves it out if it is empty. */
export function withMember<Value extends object, Member extends keyof Value>(value: Value, member: Member, given: Value[Member]): Value {
  const { [member]: _was, ...rest } = value;
  return (given === undefined || given === "" ? rest : { ...value, [member]: given }) as Value;
}
