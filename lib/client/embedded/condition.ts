/** A scope's text, with gaps for values. */
export class ScopeCondition {
  readonly text: readonly string[];
  readonly values: readonly unknown[];

  constructor(text: readonly string[], values: readonly unknown[]) {
    this.text = text;
    this.values = values;
  }
}

/** For a scope resolver: ``condition`unit_id in ${ids}` ``. The values never become part of the text. */
export function condition(text: TemplateStringsArray, ...values: unknown[]): ScopeCondition {
  return new ScopeCondition(text, values);
}
