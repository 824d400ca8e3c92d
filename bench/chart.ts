import { duration } from "./result";

const [width, left, right, top, rowHeight] = [720, 100, 80, 44, 34];
const [least, decades] = [1e-8, 6];

const xOf = (seconds: number): number => Math.round(left + (Math.log10(seconds / least) / decades) * (width - left - right));

/** The time of one check in each library, as dots on a logarithmic axis. The first is Grantbook's. */
export function chartOf(seconds: Record<string, number>): string {
  const rows = Object.entries(seconds);
  const bottom = top + rows.length * rowHeight;
  const grid = Array.from({ length: decades + 1 }, (_, i) => least * 10 ** i * 1.0001).map((tick) =>
    `<path d="M${xOf(tick)} ${top}V${bottom}" stroke="#e4e4e7"/><text x="${xOf(tick)}" y="${bottom + 18}" text-anchor="middle" fill="#52525b">${duration(tick)}</text>`,
  );
  const dots = rows.map(([name, time], i) => {
    const [x, y, colour] = [xOf(time), top + (i + 0.5) * rowHeight, i === 0 ? "#4f46e5" : "#71717a"];
    return `<text x="16" y="${y + 4}">${name}</text><path d="M${left} ${y}H${x}" stroke="${colour}"/><circle cx="${x}" cy="${y}" r="6" fill="${colour}"/><text x="${x + 12}" y="${y + 4}" font-weight="600">${duration(time)}</text>`;
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${bottom + 32}" width="${width}" font-family="sans-serif" font-size="13" fill="#18181b" role="img">`,
    `<rect width="100%" height="100%" rx="8" fill="#fff"/>`,
    `<text x="16" y="26" font-weight="600">One embedded check on 200 grants (logarithmic; less is better)</text>`,
    ...grid,
    ...dots,
    "</svg>\n",
  ].join("\n");
}
