import { isFields, own, type Fields } from "../../base/json";
import type { Work } from "../../base/work";
import { warning } from "../../engine/finding";
import type { Model } from "../../engine/model";
import { typeHint, typeWords } from "../../expr/check-operand";
import type { Shape } from "../../expr/shape";
import { convert } from "../../expr/values";
import type { RecordRow } from "../rows";
import type { Findings } from "./findings";

/** A value that a check counts as missing, since it isn't what the model declares. */
interface Misfit {
  path: (string | number)[];
  wanted: string;
  hint: string | null;
}

function* misfitsIn(values: Fields, shape: Shape, within: Misfit["path"] = []): Iterable<Misfit> {
  for (const name of Object.keys(values)) {
    const [value, attribute, relation] = [own(values, name), shape.attributes.get(name), shape.relations.get(name)];
    if (attribute && convert(attribute.type, value) === undefined) yield { path: [...within, name], wanted: typeWords(attribute.type), hint: typeHint(attribute.type) };
    if (!relation || value === null) continue;
    const path = [...within, name];
    if (!relation.many && isFields(value)) yield* misfitsIn(value, relation.target, path);
    else if (relation.many && Array.isArray(value) && value.every(isFields)) for (const [i, row] of value.entries()) yield* misfitsIn(row, relation.target, [...path, i]);
    else yield { path, wanted: relation.many ? "a list of records" : "a record", hint: null };
  }
}

function misfitsOf(row: RecordRow, model: Model): Misfit[] {
  const shape = model.resources.get(row.resource)?.shape;
  return shape ? [...misfitsIn(row.values, shape)] : [];
}

function report(findings: Findings, { id, resource, key }: RecordRow, { path, wanted, hint }: Misfit): void {
  const message = `\`${path.join(".")}\` of the known ${resource} \`${key}\` isn't ${wanted}, so it counts as missing.`;
  findings.add(warning("mistyped_value", message, { hint }), { kind: "record", id, member: "values", path });
}

export function lintRecord(findings: Findings, row: RecordRow): void {
  if (findings.wantsWarnings) for (const misfit of misfitsOf(row, findings.policy.model)) report(findings, row, misfit);
}

/** Finds the values of records out of focus that fitted the model as it was, and no longer do. */
export function* lintRetyped(findings: Findings, before: Model): Work<void> {
  for (const row of findings.policy.all("record")) {
    if (!findings.wantsWarnings) return;
    const misfits = findings.inFocus("record", row) ? [] : misfitsOf(row, findings.policy.model);
    const known = new Set(misfits.length === 0 ? [] : misfitsOf(row, before).map(({ path }) => JSON.stringify(path)));
    for (const misfit of misfits) if (!known.has(JSON.stringify(misfit.path))) report(findings, row, misfit);
    yield;
  }
}
