/** An object as an ORM makes one: its values are getters of its class. */
export function entity(values: object): object {
  return Object.create(Object.defineProperties({}, Object.fromEntries(Object.entries(values).map(([name, value]) => [name, { get: () => value }]))));
}
