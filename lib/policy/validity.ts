/** The time in which nothing expires, and when the next thing does for each tenant. */
export class Validity {
  from = -Infinity;
  until = Infinity;
  nextExpiry: Map<string | null, number> | undefined;

  holdsAt(now: number): boolean {
    return now >= this.from && now < this.until;
  }

  /** The next expiry that bears on a request for this tenant, as ISO 8601. */
  endFor(tenant: string | null | undefined): string | null {
    const end = [...(this.nextExpiry ?? [])].reduce((soonest, [only, at]) => (only === null || tenant === undefined || only === tenant ? Math.min(soonest, at) : soonest), Infinity);
    return end === Infinity ? null : new Date(end).toISOString();
  }

  /** Itself or, if nothing expires, the one that all such holders share. It mustn't be narrowed after this. */
  settled(): Validity {
    return this.from === -Infinity && this.until === Infinity ? forever : this;
  }

  /** Narrows to one side of an expiry, and says whether that has passed. */
  hasPassed(expiry: number, tenant: string | null, now: number): boolean {
    if (expiry <= now) this.from = Math.max(this.from, expiry);
    else {
      this.until = Math.min(this.until, expiry);
      (this.nextExpiry ??= new Map()).set(tenant, Math.min(this.nextExpiry.get(tenant) ?? Infinity, expiry));
    }
    return expiry <= now;
  }
}

const forever = new Validity();
