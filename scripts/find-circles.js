/** The shortest way from a node back to itself, by breadth-first search. Nothing if there is none. */
function circleThrough(graph, start) {
  const ways = new Map([[start, []]]);
  for (const [node, way] of ways) {
    for (const [next, step] of graph.get(node) ?? []) {
      if (next === start) return [...way, step];
      if (!ways.has(next)) ways.set(next, [...way, step]);
    }
  }
  return undefined;
}

/**
 * Short circles in a directed graph, each as the list of its steps. No two share a node, so mending
 * them may bring others to light.
 * @param steps Objects with `from` and `to`.
 */
export function findCircles(steps) {
  const graph = new Map();
  for (const step of steps) graph.set(step.from, (graph.get(step.from) ?? new Map()).set(step.to, step));
  const circles = [...graph.keys()].map((node) => circleThrough(graph, node)).filter(Boolean);
  const seen = new Set();
  return circles
    .sort((a, b) => a.length - b.length)
    .filter((circle) => {
      if (circle.some(({ from }) => seen.has(from))) return false;
      for (const { from } of circle) seen.add(from);
      return true;
    });
}
