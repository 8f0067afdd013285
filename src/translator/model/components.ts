/**
 * The strongly connected components that can be reached from `root`, each after those that it leads to.
 * Tarjan's algorithm, with a stack of its own: a chain of imports can be long.
 */
export function componentsFrom<Vertex>(root: Vertex, successorsOf: (vertex: Vertex) => readonly Vertex[]): Vertex[][] {
  const components: Vertex[][] = [];
  const order = new Map<Vertex, number>();
  const open: Vertex[] = [];
  const enter = (vertex: Vertex) => {
    order.set(vertex, order.size);
    open.push(vertex);
    return { vertex, lowest: order.size - 1, successors: [...successorsOf(vertex)] };
  };
  const path = [enter(root)];
  for (let frame = path.at(-1); frame; frame = path.at(-1)) {
    const next = frame.successors.pop();
    if (next) {
      const seen = order.get(next);
      if (seen === undefined) path.push(enter(next));
      else frame.lowest = Math.min(frame.lowest, seen);
      continue;
    }
    path.pop();
    const parent = path.at(-1);
    if (parent) parent.lowest = Math.min(parent.lowest, frame.lowest);
    if (frame.lowest !== order.get(frame.vertex)) continue;
    const component = open.splice(open.lastIndexOf(frame.vertex));
    // An edge into a finished component closes no cycle.
    for (const member of component) order.set(member, Infinity);
    components.push(component);
  }
  return components;
}
