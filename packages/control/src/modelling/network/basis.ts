import type { Graph } from './graph.js';

export const AT_LOWER = 1;
export const AT_UPPER = -1;
export const BASIC = 0;
/** Nonbasic, with equal bounds. */
export const FIXED = 2;

/** By how much a flow may pass a bound, and a reduced cost have the wrong sign. */
export const TOLERANCE = 1e-9;

/**
 * A simplex basis of a network. Each node owns one basic edge, whose far end is its parent, so a walk
 * from parent to parent ends at the ground or goes round a loop whose gain is not 1.
 */
export class Basis {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly cost: Float64Array;
  /** Always current for nonbasic edges. For basic ones, as of the last `Forest.computeFlows`. */
  readonly flow: Float64Array;
  readonly state: Int8Array;
  /** The near end of each node's own edge. */
  readonly ownEnd: Int32Array;
  /** The dual of each node, and 0 for the ground. */
  readonly potential: Float64Array;
  /** What the nonbasic edges bring to each node. */
  readonly supply: Float64Array;

  constructor(readonly graph: Graph) {
    const { edgeCount, nodeCount } = graph;
    this.lower = new Float64Array(edgeCount);
    this.upper = new Float64Array(edgeCount);
    this.cost = new Float64Array(edgeCount);
    this.flow = new Float64Array(edgeCount);
    this.state = new Int8Array(edgeCount);
    this.ownEnd = new Int32Array(nodeCount);
    this.potential = new Float64Array(nodeCount + 1);
    this.supply = new Float64Array(nodeCount + 1);
    this.reset();
  }

  /** Makes every slack basic. */
  reset(): void {
    this.state.fill(AT_LOWER);
    this.potential.fill(0);
    for (let node = 0; node < this.graph.nodeCount; node++) this.ownSlack(node);
  }

  /**
   * Improves a first basis of slacks. It makes the lossless edges basic, so a store's steps start as one
   * chain, and pivots need only cut it where the store is full or empty.
   */
  linkStores(): void {
    const { columnCount, nodeAt, weightAt } = this.graph;
    for (let edge = 0; edge < columnCount; edge++) {
      const node = nodeAt[2 * edge];
      const lossless = weightAt[2 * edge] !== 0 && weightAt[2 * edge] === -weightAt[2 * edge + 1];
      if (!lossless || this.state[columnCount + node] !== BASIC) continue;
      this.state[columnCount + node] = AT_LOWER;
      this.state[edge] = BASIC;
      this.ownEnd[node] = 2 * edge;
    }
  }

  ownSlack(node: number): void {
    const slack = this.graph.columnCount + node;
    this.ownEnd[node] = 2 * slack;
    this.state[slack] = BASIC;
  }

  /** The cost of a slack that cannot move is arbitrary. This one keeps its node's potential as it was. */
  priceSlacks(): void {
    const { lower, upper, cost, potential } = this;
    const { columnCount, edgeCount } = this.graph;
    for (let edge = columnCount; edge < edgeCount; edge++) {
      cost[edge] = lower[edge] === upper[edge] ? -potential[edge - columnCount] : 0;
    }
  }

  reducedCost(edge: number): number {
    const { nodeAt, weightAt } = this.graph;
    const { potential } = this;
    const end = 2 * edge;
    return (
      this.cost[edge] -
      weightAt[end] * potential[nodeAt[end]] -
      weightAt[end + 1] * potential[nodeAt[end + 1]]
    );
  }

  /** How far a flow would be above (+) or below (-) an edge's bounds. */
  violation(edge: number, flow: number): number {
    if (flow > this.upper[edge] + TOLERANCE) return flow - this.upper[edge];
    return flow < this.lower[edge] - TOLERANCE ? flow - this.lower[edge] : 0;
  }

  /** Puts each nonbasic edge at the bound that its reduced cost favours, which makes any basis dual feasible. */
  placeNonbasicEdges(): void {
    const { state, flow, lower, upper } = this;
    this.supply.fill(0);
    for (let edge = 0; edge < state.length; edge++) {
      if (state[edge] === BASIC) continue;
      if (lower[edge] >= upper[edge]) state[edge] = FIXED;
      else {
        const cost = this.reducedCost(edge);
        state[edge] =
          cost < -TOLERANCE || (cost <= TOLERANCE && state[edge] === AT_UPPER) ? AT_UPPER : AT_LOWER;
      }
      flow[edge] = state[edge] === AT_UPPER ? upper[edge] : lower[edge];
      if (flow[edge] !== 0) this.addSupply(edge, flow[edge]);
    }
  }

  /** Makes an edge basic or puts it at a bound. */
  setState(edge: number, state: number): void {
    const before = this.state[edge] === BASIC ? 0 : this.flow[edge];
    this.state[edge] = state !== BASIC && this.lower[edge] >= this.upper[edge] ? FIXED : state;
    this.flow[edge] = state === BASIC ? 0 : state === AT_UPPER ? this.upper[edge] : this.lower[edge];
    this.addSupply(edge, this.flow[edge] - before);
  }

  /** Gives a new edge to the node at one of its ends. Each node on the way up to `top` takes its child's. */
  rehang(enteringEnd: number, top: number): void {
    const { nodeAt } = this.graph;
    for (let end = enteringEnd; ;) {
      const node = nodeAt[end];
      const former = this.ownEnd[node];
      this.ownEnd[node] = end;
      if (node === top) return;
      end = former ^ 1;
    }
  }

  private addSupply(edge: number, flow: number): void {
    const { nodeAt, weightAt } = this.graph;
    this.supply[nodeAt[2 * edge]] += weightAt[2 * edge] * flow;
    this.supply[nodeAt[2 * edge + 1]] += weightAt[2 * edge + 1] * flow;
  }
}
