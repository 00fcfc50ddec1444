import { NONE } from '../expression.js';
import { accumulate, tally } from './runs.js';

/** Where a symmetric matrix's triangular factor is not zero. Each node's run is itself, then later nodes in order. */
export interface FactorPattern {
  readonly starts: Int32Array;
  readonly nodes: Int32Array;
}

/** The entries of a symmetric matrix, as pairs of nodes. A pair may come many times. */
export interface Pairs {
  readonly earlier: Int32Array;
  readonly later: Int32Array;
}

/** With more entries than this, 640 MB, the program is not the narrow band that the method is made for. */
const MOST_ENTRIES = 40_000_000;

/** Each node's later neighbours. */
function neighboursOf({ earlier, later }: Pairs, nodeCount: number): FactorPattern {
  const starts = accumulate(tally(earlier, nodeCount));
  const next = starts.slice();
  const nodes = new Int32Array(later.length);
  for (let i = 0; i < later.length; i++) nodes[next[earlier[i]]++] = later[i];
  return { starts, nodes };
}

/**
 * Eliminating a node joins all its later neighbours. It is enough to pass them on to the first of them,
 * its parent. Nothing, if the factor would be too large.
 */
export function factorPatternOf(pairs: Pairs, nodeCount: number): FactorPattern | undefined {
  const given = neighboursOf(pairs, nodeCount);
  const starts = new Int32Array(nodeCount + 1);
  const [firstChild, nextChild, seenBy] = [0, 1, 2].map(() => new Int32Array(nodeCount).fill(NONE));
  let nodes = new Int32Array(8 * nodeCount);
  let count = 0;
  const insert = (node: number, other: number): void => {
    if (seenBy[other] === node) return;
    seenBy[other] = node;
    let place = count++;
    for (; place > starts[node] && nodes[place - 1] > other; place--) nodes[place] = nodes[place - 1];
    nodes[place] = other;
  };
  for (let node = 0; node < nodeCount; node++) {
    if (count > MOST_ENTRIES) return undefined;
    if (count + nodeCount > nodes.length) {
      const full = nodes;
      (nodes = new Int32Array(2 * full.length)).set(full);
    }
    insert(node, node);
    for (let child = firstChild[node]; child !== NONE; child = nextChild[child])
      for (let i = starts[child] + 2; i < starts[child + 1]; i++) insert(node, nodes[i]);
    for (let i = given.starts[node]; i < given.starts[node + 1]; i++) insert(node, given.nodes[i]);
    starts[node + 1] = count;
    if (count === starts[node] + 1) continue;
    const parent = nodes[starts[node] + 1];
    nextChild[node] = firstChild[parent];
    firstChild[parent] = node;
  }
  return { starts, nodes: nodes.slice(0, count) };
}

/** The place in the pattern of each pair. */
export function placesOf({ starts, nodes }: FactorPattern, { earlier, later }: Pairs): Int32Array {
  const places = new Int32Array(earlier.length);
  for (let i = 0; i < places.length; i++) {
    let place = starts[earlier[i]];
    while (nodes[place] !== later[i]) place++;
    places[i] = place;
  }
  return places;
}
