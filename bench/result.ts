/** One line of the table. */
export interface Result {
  measure: string;
  /** The figures that `value` comes from. */
  figures: string;
  value: number;
  unit: "×" | " MB";
  /** Absent where a figure is only shown. */
  goal?: { is: "at least" | "at most"; must: number; aim: number };
}

export const rounded = (value: number): string => Number(value.toPrecision(value < 1 ? 2 : 3)).toLocaleString("en", { maximumFractionDigits: 4 });

export function duration(seconds: number): string {
  const [scale, unit] = seconds < 1e-6 ? [1e9, "ns"] : seconds < 1e-3 ? [1e6, "µs"] : seconds < 1 ? [1e3, "ms"] : [1, "s"];
  return `${rounded(seconds * scale)} ${unit}`;
}

export const faster = (measure: string, ours: number, theirs: number, must: number, aim: number): Result => ({
  measure: `${measure}: times faster`, figures: `${duration(ours)} against ${duration(theirs)}`, value: theirs / ours, unit: "×", goal: { is: "at least", must, aim },
});

export const slower = (measure: string, big: number, small: number, must: number, aim: number): Result => ({
  measure: `${measure}: times as long`, figures: `${duration(big)} against ${duration(small)}`, value: big / small, unit: "×", goal: { is: "at most", must, aim },
});

export const rate = (measure: string, ours: number, theirs: number, must: number, aim: number): Result => ({
  measure: `${measure}: times the rate`, figures: `${rounded(ours)} against ${rounded(theirs)} a second`, value: ours / theirs, unit: "×", goal: { is: "at least", must, aim },
});

export function standingOf({ value, goal }: Result): "aim" | "goal" | "short" | null {
  if (!goal) return null;
  const reaches = (bound: number): boolean => (goal.is === "at least" ? value >= bound : value <= bound);
  // An aim of 1 is "the same", which a measurement can show only to within a tenth.
  return !reaches(goal.must) ? "short" : reaches(goal.aim === 1 ? 1.1 : goal.aim) ? "aim" : "goal";
}

export function tableOf(results: readonly Result[]): string {
  const words = { aim: "the aim", goal: "the goal", short: "**short**" };
  const rows = results.map((result) => {
    const { measure, figures, value, unit, goal } = result;
    const standing = standingOf(result);
    return [measure, figures, `**${rounded(value)}${unit}**`, goal ? `${goal.is} ${rounded(goal.must)} (${rounded(goal.aim)})` : "", standing ? words[standing] : ""];
  });
  return [["Measure", "Figures", "Result", "Goal (aim)", "Reaches"], Array(5).fill("---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}
