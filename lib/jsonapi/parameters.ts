import { badParameter, quote, withHint } from "./faults";

/** A query string. Each reader takes the parameters that it understands, and any that are left over are refused. */
export interface Parameters {
  readonly all: ReadonlyMap<string, string>;
  take(name: string): string | undefined;
  /** Takes every `family[member]`. */
  takeFamily(family: string): { member: string; value: string; parameter: string }[];
  refuseRest(): void;
}

export function readParameters(query: string): Parameters {
  const all = new Map<string, string>();
  for (const [name, value] of new URLSearchParams(query)) {
    if (all.has(name)) throw badParameter(name, `${quote(name)} is given twice.`);
    if (value.includes("\0")) throw badParameter(name, `${quote(name)} holds a NUL character.`);
    all.set(name, value);
  }
  const left = new Map(all);
  const understood: string[] = [];

  return {
    all,
    take(name) {
      understood.push(name);
      left.delete(name);
      return all.get(name);
    },
    takeFamily(family) {
      understood.push(`${family}[…]`);
      return [...left].flatMap(([parameter, value]) => {
        const [, name, member] = /^([^[\]]+)\[([^[\]]+)\]$/.exec(parameter) ?? [];
        if (name !== family || member === undefined) return [];
        left.delete(parameter);
        return [{ member, value, parameter }];
      });
    },
    refuseRest() {
      const [name] = left.keys();
      if (name !== undefined) throw badParameter(name, withHint(`This request takes no parameter ${quote(name)}.`, name, understood));
    },
  };
}

export const commaList = (value: string): string[] => (value === "" ? [] : value.split(","));
