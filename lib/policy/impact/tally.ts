import type { Difference, Effect } from "./compare";

/** The actors whose access to one action changes in the same way. */
export interface ImpactLine extends Difference {
  resource: string;
  action: string;
  /** Null is outside any tenant, and in every tenant that has no line of its own. */
  tenant: string | null;
  /** On a line without a tenant: the tenants in which these actors' access stays as it is. */
  exceptTenants: string[];
  count: number;
  /** The first of the `count`. */
  actors: { id: string; name: string | null }[];
}

export interface Impact {
  /** Losses first, then changes, then gains; and of each, those that touch the most actors first. */
  lines: ImpactLine[];
  /** How many more lines there are. Past 5,000 of one effect, each further actor's line is counted apart. */
  omitted: number;
  /** How many actors have at least one line of each effect. */
  actors: Record<Effect, number>;
  /** How many known records change. A check that sends only an id is decided on them, which no line covers. */
  records: number;
}

const effects = ["loss", "change", "gain"] as const;
const mostGathered = 5000;
const mostListed = 500;
const mostNamed = 100;

type Unnamed = Omit<ImpactLine, "count" | "actors">;

/** Gathers actors' differences into lines, in bounded memory. */
export class Tally {
  readonly #lines = { loss: new Map<string, ImpactLine>(), change: new Map<string, ImpactLine>(), gain: new Map<string, ImpactLine>() };
  readonly #actors = { gain: 0, loss: 0, change: 0 };
  #overflow = 0;

  /** All of one actor's differences. */
  add(actor: ImpactLine["actors"][number], differences: readonly Unnamed[]): void {
    for (const effect of effects) if (differences.some((difference) => difference.effect === effect)) this.#actors[effect]++;
    for (const difference of differences) {
      const lines = this.#lines[difference.effect];
      const key = JSON.stringify([difference.resource, difference.action, difference.tenant, difference.exceptTenants, difference.before, difference.after]);
      let line = lines.get(key);
      if (!line && lines.size < mostGathered) lines.set(key, (line = { ...difference, count: 0, actors: [] }));
      if (!line) this.#overflow++;
      else if (line.count++ < mostNamed) line.actors.push(actor);
    }
  }

  total(): Omit<Impact, "records"> {
    const sorted = effects.map((effect) => [...this.#lines[effect]].sort(([a, one], [b, other]) => other.count - one.count || (a < b ? -1 : 1)).map(([, line]) => line));
    const lines = sorted.flatMap((ofEffect) => ofEffect.slice(0, mostListed));
    return { lines, omitted: sorted.flat().length - lines.length + this.#overflow, actors: this.#actors };
  }
}
