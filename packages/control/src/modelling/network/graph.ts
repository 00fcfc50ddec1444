import type { ProgramArrays } from '../program-arrays.js';

/**
 * A program in which no column has more than two entries, seen as a network with gains: each row is
 * a node and each column an edge. An edge with one entry ends at the ground. After the program's own
 * columns, each row has a slack edge that carries its activity, so that every node balances at zero.
 */
export interface Graph {
  /** The number of rows, which is also the ground's index. */
  readonly nodeCount: number;
  readonly columnCount: number;
  readonly edgeCount: number;
  /** Edge e has the ends 2e and 2e + 1, so `end ^ 1` is the opposite end. This is the node at each end. */
  readonly nodeAt: Int32Array;
  /** The matrix entry at each end; 0 at the ground. */
  readonly weightAt: Float64Array;
  /** The ends that meet node i are `ends[firstEnd[i]]` up to `ends[firstEnd[i + 1]]`. */
  readonly firstEnd: Int32Array;
  readonly ends: Int32Array;
}

/** The program's graph, unless it has integers, a changing matrix or a column in three rows. */
export function graphOf(program: ProgramArrays): Graph | undefined {
  const { rowCount: nodeCount, columnCount, rowStarts, entryColumns, entries } = program;
  if (program.integrality !== undefined || entries.varies) return undefined;
  const edgeCount = columnCount + nodeCount;
  const nodeAt = new Int32Array(2 * edgeCount).fill(nodeCount);
  const weightAt = new Float64Array(2 * edgeCount);
  const firstEnd = new Int32Array(nodeCount + 1);
  const ends = new Int32Array(entryColumns.length + nodeCount);
  let count = 0;
  const attach = (end: number, node: number, weight: number): void => {
    nodeAt[end] = node;
    weightAt[end] = weight;
    ends[count++] = end;
  };
  for (let node = 0; node < nodeCount; node++) {
    for (let entry = rowStarts[node]; entry < rowStarts[node + 1]; entry++) {
      if (entries.values[entry] === 0) continue;
      const first = 2 * entryColumns[entry];
      if (nodeAt[first + 1] !== nodeCount) return undefined;
      attach(nodeAt[first] === nodeCount ? first : first + 1, node, entries.values[entry]);
    }
    attach(2 * (columnCount + node), node, -1);
    firstEnd[node + 1] = count;
  }
  return { nodeCount, columnCount, edgeCount, nodeAt, weightAt, firstEnd, ends };
}
