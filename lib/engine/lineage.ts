import { limits } from "../base/limits";
import { error, type Finding } from "./finding";

interface Lineage<Node, Built> {
  nameOf(node: Node): string;
  /** Builds one node. `inherit` gives a parent, built. */
  build(node: Node, inherit: (parent: Node) => Built): Built;
  /** Stands in for a node that is part of a cycle, or inherits too deeply. */
  broken(node: Node, finding: Finding): Built;
}

/** Builds things that inherit from each other, such as scopes and field groups, each once and after its parents. */
export function builderOf<Node, Built>({ nameOf, build, broken }: Lineage<Node, Built>): (node: Node) => Built {
  const done = new Map<Node, { built: Built; height: number }>();
  const open: Node[] = [];
  const tooDeep = (): Finding => error("cycle", `Inheritance goes at most ${limits.nesting} levels deep.`);

  function visit(node: Node): { built: Built; height: number } {
    const known = done.get(node);
    if (known) return known;
    const at = open.indexOf(node);
    if (at >= 0) {
      const circle = [...open.slice(at), node].map((each) => `\`${nameOf(each)}\``).join(" inherits ");
      return { built: broken(node, error("cycle", `Inheritance goes in a circle: ${circle}.`)), height: 0 };
    }
    if (open.length > limits.nesting) return { built: broken(node, tooDeep()), height: 0 };
    open.push(node);
    let height = 0;
    const built = build(node, (parent) => {
      const inherited = visit(parent);
      height = Math.max(height, inherited.height + 1);
      return inherited.built;
    });
    open.pop();
    const entry = height > limits.nesting ? { built: broken(node, tooDeep()), height: 0 } : { built, height };
    done.set(node, entry);
    return entry;
  }

  return (node) => visit(node).built;
}
