import fc from "fast-check";
import type { Target } from "./target";

export const awkwardPieces = [" ", "\n", "\0", "\ud800", "😀", "é", "İ", "\u0301", "\\", '"', "'", "%", "0", "9999999999999999999999", "a", "__proto__", "constructor"];

/** Random text, strings of tokens, and valid inputs with a few stretches replaced or repeated. */
export function inputsFor(target: Target): fc.Arbitrary<string> {
  const piece = fc.oneof({ weight: 3, arbitrary: fc.constantFrom(...target.pieces) }, { weight: 1, arbitrary: fc.constantFrom(...awkwardPieces) });
  const edit = fc.record({ at: fc.nat(), removed: fc.nat(4), piece, times: fc.constantFrom(0, 1, 1, 1, 1, 2, 70, 3000) });
  const mutated = fc.tuple(fc.constantFrom(...target.samples), fc.array(edit, { maxLength: 3 })).map(([sample, edits]) =>
    edits.reduce((text, { at, removed, piece: inserted, times }) => {
      const start = at % (text.length + 1);
      return text.slice(0, start) + inserted.repeat(times) + text.slice(start + removed);
    }, sample),
  );
  return fc.oneof(fc.string({ unit: "binary" }), fc.string({ unit: piece, maxLength: 30 }), mutated, mutated, mutated);
}
