import dagre from "@dagrejs/dagre";

export interface Box {
  role: string;
  left: number;
  top: number;
  width: number;
  height: number;
}

export interface Picture {
  width: number;
  height: number;
  boxes: Box[];
  /** SVG paths, each from a role to one that it inherits. */
  arrows: string[];
}

const boxHeight = 50;
const widthOf = (role: string): number => Math.min(280, Math.max(132, role.length * 7.5 + 28));

/** Places each role to the right of those that it inherits, since a role has many heirs and few generations. Parents that aren't among `roles` are left out. */
export function layOut(roles: readonly string[], parentsOf: (role: string) => readonly string[]): Picture {
  // Dagre keeps nodes in plain objects, so it is given positions rather than names.
  const keys = new Map(roles.map((role, i) => [role, `n${i}`]));
  const graph = new dagre.graphlib.Graph().setGraph({ rankdir: "LR", nodesep: 12, ranksep: 80, marginx: 4, marginy: 4 });
  for (const [role, key] of keys) graph.setNode(key, { width: widthOf(role), height: boxHeight });
  for (const [role, key] of keys) for (const parent of parentsOf(role)) if (keys.has(parent)) graph.setEdge(keys.get(parent) as string, key, {});
  dagre.layout(graph);

  const boxes = [...keys].map(([role, key]) => {
    const { x, y, width, height } = graph.node(key);
    return { role, left: x - width / 2, top: y - height / 2, width, height };
  });
  const arrows = graph.edges().map((edge) => {
    const [parent, heir] = [graph.node(edge.v), graph.node(edge.w)];
    const between: Point[] = graph.edge(edge).points.slice(1, -1).reverse();
    return curveThrough([{ x: heir.x - heir.width / 2, y: heir.y }, ...(between.length > 1 ? between.slice(1, -1) : []), { x: parent.x + parent.width / 2 + 7, y: parent.y }]);
  });
  return { width: graph.graph().width ?? 0, height: graph.graph().height ?? 0, boxes, arrows };
}

interface Point {
  x: number;
  y: number;
}

function curveThrough(points: readonly Point[]): string {
  return points.map(({ x, y }, i) => {
    const from = points[i - 1];
    return from ? `C${(from.x + x) / 2},${from.y} ${(from.x + x) / 2},${y} ${x},${y}` : `M${x},${y}`;
  }).join("");
}
