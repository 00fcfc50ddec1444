import { AT_LOWER, TOLERANCE, type Basis } from './basis.js';

/** Sweeps over a basis's trees, from the leaves for flows and from the roots for potentials. */
export class Forest {
  /** The number of nodes that hang from each node, as of the last `computeFlows`. */
  readonly size: Int32Array;
  /** The nodes that are on no loop, each before its parent. */
  private readonly order: Int32Array;
  private orderLength = 0;
  /** One node of each loop. */
  private readonly loopHeads: number[] = [];
  /** Each node's parent, as of the last `sort`. */
  readonly parent: Int32Array;
  private readonly children: Int32Array;
  private readonly excess: Float64Array;

  constructor(private readonly basis: Basis) {
    const { nodeCount } = basis.graph;
    this.size = new Int32Array(nodeCount + 1);
    this.order = new Int32Array(nodeCount);
    this.parent = new Int32Array(nodeCount);
    this.children = new Int32Array(nodeCount + 1);
    this.excess = new Float64Array(nodeCount + 1);
  }

  /** Orders the nodes. Call it after the basis has changed, before either sweep. */
  sort(): void {
    this.countChildren();
    this.orderLength = this.peelLeaves();
    this.findLoops();
  }

  private countChildren(): void {
    const { parent, children } = this;
    const { ownEnd, graph } = this.basis;
    const { nodeCount, nodeAt } = graph;
    // The ground gets a child too many, so that it never joins the order.
    children.fill(0)[nodeCount] = 1;
    for (let node = 0; node < nodeCount; node++) children[(parent[node] = nodeAt[ownEnd[node] ^ 1])]++;
  }

  private peelLeaves(): number {
    const { order, parent, children } = this;
    let count = 0;
    for (let leaf = 0; leaf < order.length; leaf++) {
      for (let node = leaf; children[node] === 0; children[(node = parent[node])]--) {
        children[node] = -1;
        order[count++] = node;
      }
    }
    return count;
  }

  /** Finds the loops. `sort` has removed leaves until none was left, so every node that remains is on one. */
  private findLoops(): void {
    const { parent, children, loopHeads } = this;
    loopHeads.length = 0;
    for (let head = 0, count = this.orderLength; count < parent.length; head++) {
      if (children[head] < 0) continue;
      loopHeads.push(head);
      for (let node = head; children[node] > 0; node = parent[node], count++) children[node] = -1;
    }
  }

  computeFlows(): void {
    this.computeTreeFlows();
    for (const head of this.loopHeads) this.computeLoopFlows(head);
  }

  private computeTreeFlows(): void {
    const { order, parent, excess, size } = this;
    const { ownEnd, flow, supply, graph } = this.basis;
    const { weightAt } = graph;
    excess.set(supply);
    size.fill(1);
    for (let i = 0, count = this.orderLength; i < count; i++) {
      const node = order[i];
      const end = ownEnd[node];
      excess[parent[node]] += weightAt[end ^ 1] * (flow[end >> 1] = -excess[node] / weightAt[end]);
      size[parent[node]] += size[node];
    }
  }

  computePotentials(): 'cut' | 'whole' {
    let outcome: 'cut' | 'whole' = 'whole';
    for (const head of this.loopHeads) {
      const loop = [head];
      for (let node = this.parent[head]; node !== head; node = this.parent[node]) loop.push(node);
      if (!this.solveLoopHead(loop)) outcome = 'cut';
      for (let i = loop.length - 1; i > 0; i--) this.inheritPotential(loop[i]);
    }
    for (let i = this.orderLength - 1; i >= 0; i--) this.inheritPotential(this.order[i]);
    return outcome;
  }

  /**
   * Finds the flows round each loop in two laps. A flow x that leaves the head comes back as `offset + gain *
   * x`. The first lap finds those two numbers, and the second sets the flows with x = offset / (1 - gain).
   */
  private computeLoopFlows(head: number): void {
    const { parent, excess, size } = this;
    const { ownEnd, flow, graph } = this.basis;
    let offset = 0;
    let gain = 1;
    let total = 0;
    let node = head;
    do {
      const ratio = -graph.weightAt[ownEnd[node] ^ 1] / graph.weightAt[ownEnd[node]];
      offset = (offset + excess[node]) * ratio;
      gain *= ratio;
      total += size[node];
    } while ((node = parent[node]) !== head);
    let carried = offset / (1 - gain);
    do {
      const end = ownEnd[node];
      flow[end >> 1] = -(carried + excess[node]) / graph.weightAt[end];
      carried = graph.weightAt[end ^ 1] * flow[end >> 1];
      size[node] = total;
    } while ((node = parent[node]) !== head);
  }

  private inheritPotential(node: number): void {
    const { ownEnd, potential, cost, graph } = this.basis;
    const end = ownEnd[node];
    potential[node] =
      (cost[end >> 1] - graph.weightAt[end ^ 1] * potential[this.parent[node]]) / graph.weightAt[end];
  }

  /** Going round a loop gives its head's potential y as `offset + gain * y`. A gain of 1 is singular: that loop is cut. */
  private solveLoopHead(loop: readonly number[]): boolean {
    const { ownEnd, potential, cost, state, graph } = this.basis;
    const [head] = loop;
    let offset = 0;
    let gain = 1;
    for (const node of loop) {
      const end = ownEnd[node];
      offset += (gain * cost[end >> 1]) / graph.weightAt[end];
      gain *= -graph.weightAt[end ^ 1] / graph.weightAt[end];
    }
    const regular = Math.abs(1 - gain) > TOLERANCE;
    potential[head] = regular ? offset / (1 - gain) : -cost[graph.columnCount + head];
    if (regular) return true;
    state[ownEnd[head] >> 1] = AT_LOWER;
    this.basis.ownSlack(head);
    return false;
  }
}
